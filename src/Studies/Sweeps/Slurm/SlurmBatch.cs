using System.Text.Json;
using FemPlate.Analytical;
using FemPlate.Formats;

namespace FemPlate.Studies;

/// <summary>The cases of one task, each as a whole model file, so that editing the study cannot change a waiting job.</summary>
internal static class SlurmBatch
{
    private const int MostMegabytes = 500;

    public static string Format(IEnumerable<SweepCase> all) => SummaryJson.Create(json => json.WriteObjects("cases", all, one =>
    {
        json.WriteString("key", one.Analysis!.Key());
        json.WriteString("model", string.Concat(one.Input.Entries.Select(
            entry => $"\"{entry.Key}\" = {(entry.Value == KeyFile.Table ? "{}" : ResolvedKey.Show(entry.Value))}\n")));
    }));

    /// <exception cref="ModelException">The file is no batch, or another build of the program wrote it.</exception>
    public static IReadOnlyList<FeCase> Read(string path)
    {
        ModelException Fault(string message) => new([new ModelProblem("", message + " Submit the study again.") { File = path }]);
        FeCase Case(JsonElement stored)
        {
            var file = ModelFile.From(KeyFile.Parse(stored.GetProperty("model").GetString() ?? "", path));
            return new FeCase(file.Model, file.Options) is var one && one.Key() == stored.GetProperty("key").GetString()
                ? one
                : throw Fault("was written by another build of FemPlate.");
        }

        try
        {
            return [.. JsonElement.Parse(TextFile.Read(path, MostMegabytes)).GetProperty("cases").EnumerateArray().Select(Case)];
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException)
        {
            throw Fault("is not a batch of cases.");
        }
    }
}
