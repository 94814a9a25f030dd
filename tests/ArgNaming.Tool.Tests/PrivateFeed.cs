using System.Net;
using System.Net.Sockets;
using System.Text;

namespace ArgNaming.Tool.Tests;

/// <summary>A NuGet server on the loopback address that has Shop.Core 1.4.0, for one user only.</summary>
internal sealed class PrivateFeed : IDisposable
{
    public const string User = "reader";
    public const string Password = "letmein";

    private readonly HttpListener _listener = new() { AuthenticationSchemes = AuthenticationSchemes.Basic };
    private readonly string _root = $"http://127.0.0.1:{FreePort()}/";
    private readonly Dictionary<string, byte[]> _files;

    public PrivateFeed(byte[] package)
    {
        _files = new()
        {
            ["/index.json"] = Encoding.UTF8.GetBytes($$"""
                { "version": "3.0.0", "resources": [{ "@id": "{{_root}}all/", "@type": "PackageBaseAddress/3.0.0" }] }
                """),
            ["/all/shop.core/index.json"] = [.. """{ "versions": ["1.4.0"] }"""u8],
            ["/all/shop.core/1.4.0/shop.core.1.4.0.nupkg"] = package,
        };
        _listener.Prefixes.Add(_root);
        _listener.Start();
        _ = Task.Run(ServeAsync);
    }

    /// <summary>What it answers when it is asked for the package itself, if not the package.</summary>
    public HttpStatusCode? DownloadStatus { get; init; }

    public string Address => _root + "index.json";

    public void Dispose() => _listener.Close();

    private static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, port: 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    private async Task ServeAsync()
    {
        while (_listener.IsListening)
        {
            var context = await _listener.GetContextAsync();
            var isAllowed = context.User?.Identity is HttpListenerBasicIdentity { Name: User, Password: Password };
            if (DownloadStatus is { } status && context.Request.RawUrl!.EndsWith(".nupkg", StringComparison.Ordinal))
            {
                context.Response.StatusCode = (int)status;
                context.Response.Close();
            }
            else if (isAllowed && _files.TryGetValue(context.Request.RawUrl!, out var file))
            {
                context.Response.Close(file, willBlock: true);
            }
            else
            {
                context.Response.StatusCode = (int)(isAllowed ? HttpStatusCode.NotFound : HttpStatusCode.Unauthorized);
                context.Response.Close();
            }
        }
    }
}
