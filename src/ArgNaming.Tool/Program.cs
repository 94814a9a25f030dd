using System.Text;
using ArgNaming.Tool;

// The console's own writer would use the host's code page. A redirected baseline has to be the same bytes everywhere.
var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using var output = new StreamWriter(Console.OpenStandardOutput(), utf8);
using var interruption = new Interruption();
var isCapable = Environment.GetEnvironmentVariable("TERM") != "dumb";
return CommandLine.Run(args, new Terminal(Console.IsOutputRedirected ? output : Console.Out, Console.Error)
{
    Input = Console.In,
    InputIsTerminal = !Console.IsInputRedirected,
    OutputIsTerminal = isCapable && !Console.IsOutputRedirected,
    ErrorsIsTerminal = isCapable && !Console.IsErrorRedirected,
    AllowsColor = string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")),
    IsLocalTool = Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet",
    Cancellation = interruption.Token,
});
