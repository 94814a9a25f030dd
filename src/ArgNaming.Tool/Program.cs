using System.Text;
using ArgNaming.Tool;

// The console's own writer would use the host's code page. A redirected baseline has to be the same bytes everywhere.
var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using var output = new StreamWriter(Console.OpenStandardOutput(), utf8);
return CommandLine.Run(args, output, Console.Error);
