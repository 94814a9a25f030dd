namespace ArgNaming.Tests.Configuration;

/// <summary>Rules that share an analyzer are turned off one by one.</summary>
public sealed class TurnedOffTests
{
    private const string Source = """
        public class Base { public virtual void Move(int left, int top) { } public virtual void Draw(int pen) { } }

        public class Form : Base
        {
            public override void Move(int top, int left) { }
            public override void Draw(int brush) { }
            public void Load(string fileName, bool cached = false, bool shared = false) { }
            public void Fetch(int retries = 0) { }
            void Resize(int width, int height) { }
            void Hide(int _delay) { }

            void Run(int width, int height, bool shared)
            {
                Load("a", true);
                Resize(height, width);
                Resize(width, /* height */ 1);
                Load("a", shared);
                Hide(_delay: width);
            }
        }
        """;

    private const string Baseline = "Form.Load(string path, bool cached = false, bool shared = false)\nForm.Fetch(int retries = 3)";

    public static TheoryData<string> Rules =>
        ["ARG101", "ARG102", "ARG103", "ARG106", "ARG202", "ARG301", "ARG303", "ARG305", "ARG404", "ARG405"];

    [Theory]
    [MemberData(nameof(Rules))]
    public async Task A_config_file_turns_off_one_rule_even_if_the_project_makes_it_an_error(string rule)
    {
        var project = Sandbox.Create(Source).WithFile("ArgNaming.Baseline.txt", Baseline);
        var asError = project.WithCompilationOptions(
            project.CompilationOptions!.WithSpecificDiagnosticOptions([new(rule, ReportDiagnostic.Error)]));
        var all = await IdsAsync(asError);

        var rest = await IdsAsync(asError.WithOptions($"dotnet_diagnostic.{rule}.severity = none"));

        Assert.Contains(rule, all);
        Assert.Equal(all.Where(id => id != rule), rest);
    }

    private static async Task<List<string>> IdsAsync(Project project) =>
        [.. (await project.FindingsAsync()).Select(finding => finding.Id).Distinct().Order()];
}
