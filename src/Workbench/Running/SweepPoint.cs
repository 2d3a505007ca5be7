using FemPlate.Analytical;
using FemPlate.Formats;
using FemPlate.Girders;
using FemPlate.Reports;

namespace FemPlate.Workbench;

/// <summary>What a sweep has found at one value of its key.</summary>
/// <param name="Value">That value.</param>
/// <param name="ByShells">The analysis's answer.</param>
/// <param name="ByHand">That of each hand method that stands for the same thing, without partial factors.</param>
/// <param name="Remarks">Why there is no answer, or what to know about it.</param>
internal sealed record SweepPoint(double Value, double? ByShells, Dictionary<string, double> ByHand, string Remarks)
{
    /// <summary>The title of a launch's verdict, which comes from factored hand checks and shells together.</summary>
    public const string Utilisation = "Utilisation";

    /// <summary>What the answers of a model are.</summary>
    public static string Title(StructuralModel model) => model switch
    {
        LaunchGirder { Force: null, Bridge: null } => "Reversible load, kN",
        LaunchGirder => Utilisation,
        PlateGirder => "Load factor",
        _ => "Load, kN",
    };

    /// <exception cref="ModelException">The model has faults.</exception>
    public static SweepPoint Of(double value, ModelFile file, CancellationToken cancellation)
    {
        StructuralModel model = file.Model;
        HandRole role = model is LaunchGirder ? HandRole.Serviceability : HandRole.Resistance;
        double? Load(HandResult result) => model is PlateGirder ? result.ComparableFactor : result.ComparableKn;
        IReadOnlyList<HandResult> hand = Title(model) == Utilisation ? [] : HandMethods.Evaluate(model);
        Dictionary<string, double> byHand = hand.Where(result => result.Role == role && Load(result) is not null)
            .GroupBy(result => result.Id).ToDictionary(places => places.Key, places => places.Min(Load)!.Value);
        if (Idealisation.Of(model).Gap is not null)
        {
            return new(value, null, byHand, "");
        }

        CollapseResult found = file.Locating(() => Analysis.Run(model, file.Options, null, cancellation));
        cancellation.ThrowIfCancellationRequested();
        double? answer = found.Launch is { } launch ? launch.ReversibleLoadKn ?? launch.Verdict?.Utilisation
            : model is PlateGirder ? found.PeakLoadFactor
            : FeLoads.Of(found).UltimateKn;
        bool isUsual = found.Status == (found.Launch is null ? RunStatus.Peak : RunStatus.Completed);
        string[] ending = isUsual ? [] : [$"{found.StatusName()}: {found.Reason}"];
        string[] verdict =
            found.Launch?.Verdict is { } own ? [$"{VerdictWords.Headline(own)}. {VerdictWords.Governing(own)}."] : [];
        return new(value, answer, byHand, string.Join(' ', [.. verdict, .. ending, .. found.Warnings]));
    }
}
