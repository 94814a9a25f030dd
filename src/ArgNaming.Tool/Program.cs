using System.Text;
using ArgNaming.Tool;

// The console's own writer would use the host's code page, and a redirected baseline has to be the same bytes everywhere.
using var output = new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(encoderShouldEmitUTF8Identifier: false));
return CommandLine.Run(args, output, Console.Error);
