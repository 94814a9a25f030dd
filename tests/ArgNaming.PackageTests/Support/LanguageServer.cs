using System.Diagnostics;
using Newtonsoft.Json.Linq;
using StreamJsonRpc;

namespace ArgNaming.PackageTests.Support;

/// <summary>An editor's side of a session with csharp-ls, with one file open.</summary>
internal sealed class LanguageServer : IDisposable
{
    /// <summary>Only keeps a hung server from hanging the test run.</summary>
    private readonly CancellationTokenSource _patience = new(TimeSpan.FromMinutes(5));
    private readonly Process _process;
    private readonly JsonRpc _rpc;
    private readonly string _uri;
    private int _version = 1;

    private LanguageServer(string file)
    {
        // The tool manifest is found from the working folder.
        var command = Shell.Command("dotnet", Repository.Root, "tool", "run", "csharp-ls");
        _process = Process.Start(Processes.ForShortLife(command))!;
        _process.BeginErrorReadLine();
        _uri = new Uri(file).AbsoluteUri;
        _rpc = new JsonRpc(_process.StandardInput.BaseStream, _process.StandardOutput.BaseStream);
        Answer("workspace/configuration", _ => new[] { new { analyzersEnabled = true } });
        Answer("client/registerCapability", _ => null);
        _rpc.StartListening();
    }

    public static async Task<LanguageServer> OpenAsync(Scratch scratch, string file)
    {
        var server = new LanguageServer(scratch.PathOf(file));
        var root = new Uri(scratch.Folder).AbsoluteUri;
        await server.AskAsync("initialize", new
        {
            processId = Environment.ProcessId,
            rootUri = root,
            workspaceFolders = new[] { new { uri = root, name = "scratch" } },
            capabilities = new
            {
                workspace = new { configuration = true },
                textDocument = new { diagnostic = new { } },
            },
        });
        await server._rpc.NotifyWithParameterObjectAsync("initialized", new { });
        await server._rpc.NotifyWithParameterObjectAsync("textDocument/didOpen", new
        {
            textDocument = new { uri = server._uri, languageId = "csharp", version = 1, text = scratch.Read(file) },
        });
        return server;
    }

    /// <summary>Changes the editor's buffer, and not the file.</summary>
    public Task TypeAsync(string text) => _rpc.NotifyWithParameterObjectAsync("textDocument/didChange", new
    {
        textDocument = new { uri = _uri, version = ++_version },
        contentChanges = new[] { new { text } },
    });

    /// <summary>Each squiggle as its ID and the column where it starts, from 0.</summary>
    public async Task<List<(string Id, int Column)>> SquigglesAsync() =>
    [
        .. from item in (await AskAsync("textDocument/diagnostic", new { textDocument = new { uri = _uri } }))["items"]!
           select ((string)item["code"]!, (int)item["range"]!["start"]!["character"]!),
    ];

    public void Dispose()
    {
        _rpc.Dispose();
        _process.Kill(entireProcessTree: true);
        _process.Dispose();
        _patience.Dispose();
    }

    private Task<JToken> AskAsync(string method, object parameters) =>
        _rpc.InvokeWithParameterObjectAsync<JToken>(method, parameters).WaitAsync(_patience.Token);

    private void Answer(string method, Func<JToken, object?> answer) => _rpc.AddLocalRpcMethod(
        answer.Method,
        answer.Target,
        new JsonRpcMethodAttribute(method) { UseSingleObjectParameterDeserialization = true });
}
