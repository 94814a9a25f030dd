using Spectre.Console;

namespace ArgNaming.Tool;

/// <summary>What a command has of the world. The defaults are those of a pipe.</summary>
/// <param name="Output">For results.</param>
/// <param name="Errors">For progress and notes.</param>
internal sealed record Terminal(TextWriter Output, TextWriter Errors)
{
    public TextReader Input { get; init; } = TextReader.Null;

    public bool InputIsTerminal { get; init; }

    public bool OutputIsTerminal { get; init; }

    public bool ErrorsIsTerminal { get; init; }

    public bool AllowsColor { get; init; }

    /// <summary>Whether the user types <c>dotnet argnaming</c>, as for a tool in a manifest.</summary>
    public bool IsLocalTool { get; init; }

    /// <summary>The current folder.</summary>
    public string Folder { get; init; } = Environment.CurrentDirectory;

    public CancellationToken Cancellation { get; init; }

    public string FullPath(string path) =>
        path.Length == 0 ? throw new UnusableInputException(path, "a path is empty") : Path.GetFullPath(path, Folder);

    /// <summary>The path as it is shown: from the current folder, with <c>/</c>.</summary>
    public string Relative(string path) =>
        Path.IsPathFullyQualified(path)
            ? Path.GetRelativePath(Folder, path).Replace(Path.DirectorySeparatorChar, '/')
            : path;

    /// <summary>Styled writing to <see cref="Output"/>. It is plain text in a pipe and under <c>NO_COLOR</c>.</summary>
    public IAnsiConsole StyledOutput()
    {
        var console = Styled(Output, OutputIsTerminal && AllowsColor);

        // The terminal wraps by itself, and a place or a command that is in one piece can be clicked or copied.
        console.Profile.Width = 10_000;
        return console;
    }

    /// <summary>Does the work, and shows its latest step in a terminal meanwhile.</summary>
    public Task<T> ShowProgressAsync<T>(string first, Func<Action<string>, Task<T>> work)
    {
        if (!ErrorsIsTerminal)
        {
            return work(_ => { });
        }

        static string Escaped(string step) => Markup.Escape(Printable.Of(step));
        return Styled(Errors, hasCodes: true)
            .Status()
            .Spinner(Spinner.Known.Line)
            .StartAsync(Escaped(first), status => work(step => status.Status(Escaped(step))));
    }

    private IAnsiConsole Styled(TextWriter writer, bool hasCodes) => AnsiConsole.Create(new AnsiConsoleSettings
    {
        Out = new AnsiConsoleOutput(writer),
        Ansi = hasCodes ? AnsiSupport.Yes : AnsiSupport.No,
        Interactive = hasCodes ? InteractionSupport.Yes : InteractionSupport.No,
        ColorSystem = hasCodes && AllowsColor ? ColorSystemSupport.Standard : ColorSystemSupport.NoColors,
        Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
    });
}
