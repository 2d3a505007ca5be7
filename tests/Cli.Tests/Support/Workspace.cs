using System.Text.Json;

namespace FemPlate.Cli.Tests;

/// <summary>What a command returned and printed.</summary>
internal sealed record Outcome(int Code, string Output, string Error)
{
    /// <summary>The standard output as JSON. Parsing fails if anything else stands there.</summary>
    public JsonElement Json => JsonElement.Parse(Output);

    public double Number(string field) => Json.GetProperty(field).GetDouble();

    public string? Text(string field) => Json.GetProperty(field).GetString();
}

/// <summary>A temporary folder in which commands run within the test's process.</summary>
internal sealed class Workspace : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("femplate-").FullName;

    public string Out => Path.Combine(Root, "out");

    public static Outcome Run(params string[] arguments)
    {
        using StringWriter output = new(), error = new();
        using var terminal = new Terminal(output, error);
        return new Outcome(App.Run(arguments, terminal), output.ToString(), error.ToString());
    }

    /// <summary>Runs a command that must end with this code, and returns its output, or its errors if it failed.</summary>
    public static string Expect(int code, params string[] arguments)
    {
        var outcome = Run(arguments);
        Assert.True(outcome.Code == code, $"Exit code {outcome.Code}. {outcome.Error}");
        return code == 0 ? outcome.Output : outcome.Error;
    }

    /// <summary>Runs a command with its results in <see cref="Out"/> and its summary on the standard output.</summary>
    public Outcome RunForJson(params string[] arguments) => Run([.. arguments, "--json", "--threads", "1", "--out", Out]);

    public string Write(string name, string text)
    {
        string path = Path.Combine(Root, name);
        File.WriteAllText(path, text);
        return path;
    }

    public string Result(string name) => File.ReadAllText(Path.Combine(Out, name));

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
