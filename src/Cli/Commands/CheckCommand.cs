using System.CommandLine;
using FemPlate.Analytical;
using FemPlate.Formats;
using FemPlate.Reports;

namespace FemPlate.Cli;

/// <summary><c>femplate check MODEL</c>.</summary>
internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var common = new CommonOptions();
        common.Out.Description = "Folder for summary.json, and a bridge's tables and report. Without it, nothing is written.";
        var only = new Option<string[]>("--method") { HelpName = "ID,ID", Description = "Only these methods. Repeatable." };
        var brief = new Option<bool>("--brief") { Description = "Print the loads without the intermediate values." };
        var command = new Command("check", "Calculate the hand methods alone, with their intermediate values.")
        {
            common.Model, only, brief, common.Set, common.Json, common.Out,
        };
        command.SetAction(parsed =>
        {
            ModelFile file = common.LoadModel(parsed);
            var envelope = file.Locating(() => LaunchEnvelope.Of(file.Model));
            LaunchVerdict? verdict = file.Model is LaunchGirder launch ? file.Locating(() => LaunchVerdict.Of(launch)) : null;
            IReadOnlyList<HandResult> results = Evaluate(file.Model, parsed.GetValue(only) ?? []);
            string Summary() => SummaryJson.Create(json =>
            {
                if (file.Model is LaunchGirder)
                {
                    json.WriteVerdict(verdict);
                }

                json.WriteString("kind", file.Kind);
                json.WriteChecks(verdict);
                json.WriteHandMethods(results);
                json.WriteEnvelope(envelope);
                json.WriteModel(file);
            });

            var folder = parsed.GetValue(common.Out) is null ? null : common.OpenFolder(parsed, file.Name)
                .Claiming(envelope is null ? [SummaryJson.FileName] : Delivery.Files(EnvelopeTables.NamesFor(envelope)));
            terminal.Out.Write(parsed.GetValue(common.Json) ? Summary() : Text(file, verdict, results, parsed.GetValue(brief)));
            if (folder is not null)
            {
                new Delivery(terminal, folder, parsed.GetValue(common.Json)).Replace(() =>
                {
                    EnvelopeTables.Write(folder, envelope);
                    if (envelope is not null)
                    {
                        folder.Write(HtmlPage.FileName, LaunchReport.Page(file, verdict!, results).ToString());
                    }

                    folder.Write(SummaryJson.FileName, Summary());
                });
            }

            return ExitCode.Done;
        });
        return command;
    }

    private static IReadOnlyList<HandResult> Evaluate(StructuralModel model, string[] wanted)
    {
        const StringSplitOptions Tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        string[] ids = [.. wanted.SelectMany(list => list.Split(',', Tidy)).Distinct()];
        string[] known = [.. HandMethods.For(model).Select(method => method.Id)];
        if (Array.Find(ids, id => !known.Contains(id)) is { } unknown)
        {
            throw new ModelException("--method", Spelling.NotAmong(unknown, known));
        }

        // A method that applies nowhere on a girder says so when it is asked for.
        IReadOnlyList<HandResult> Of(HandMethod method) =>
            method.EvaluateEverywhere(model) is [_, ..] found ? found : [method.Evaluate(model)];
        return ids.Length == 0 ? HandMethods.Evaluate(model) : [.. ids.SelectMany(id => Of(HandMethods.Find(model, id)))];
    }

    // The table comes last, so that it is what stays on the screen.
    private static string Text(ModelFile file, LaunchVerdict? verdict, IReadOnlyList<HandResult> results, bool brief)
    {
        using var text = new StringWriter();
        text.Write(LaunchText.Opening(verdict));
        foreach (var result in brief ? [] : results)
        {
            text.WriteWorking(result);
        }

        text.WriteLine($"Hand methods for {file.Path} ({file.Kind}), {Factors(file.Model.Factors)}");
        return text + HandText.Table(results) + (verdict is null ? "" : "\n" + LaunchText.Closing(verdict));
    }

    private static string Factors(PartialFactors factors) => factors == new PartialFactors()
        ? "without partial factors"
        : $"with gamma_M0 = {factors.GammaM0}, gamma_M1 = {factors.GammaM1}, gamma_M2 = {factors.GammaM2}";
}
