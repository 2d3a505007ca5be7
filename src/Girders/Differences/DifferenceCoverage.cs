using FemPlate.Analytical;

namespace FemPlate.Girders;

/// <summary>What finite differences cannot analyse.</summary>
internal static class DifferenceCoverage
{
    public static IReadOnlyList<ModelProblem> Gaps(StructuralModel model, AnalysisOptions options)
    {
        const string Method = "analysis.method", Remedy = "Use \"arc-length\".";
        return options.Method != PathControl.FiniteDifference ? [] : new ProblemList()
            .AddIf(Idealisation.Of(model).Differences is null, Method,
                $"finite differences apply only to the kinds plate and box. {Remedy}")
            .AddIf(model is PlatePanel { Load: not (_, 0, 0) }, Method,
                $"finite differences load a plate in compression only. {Remedy}")
            .AddIf(
                model is PlatePanel { Stiffeners.Trapezoid: not null } or BoxGirder { Stiffeners.Trapezoid: not null }
                    or BoxGirder { LongitudinalStiffeners.Count: > 0 },
                Method,
                $"finite differences take no closed stiffeners, and none on a web. {Remedy}")
            .AddIf(
                model is BoxGirder and ({ IsSimple: false } or { Loaded.Count: > 1 } or { BottomStiffeners.Count: > 0 }),
                Method,
                $"finite differences take one simple span under one load, without [bottom_stiffeners]. {Remedy}")
            .AddIf(
                options.NeedsWhole || options.Imperfections.Any(shape => shape.Scan is not null),
                Method,
                $"finite differences take no gauges, history or measured imperfection. {Remedy}")
            .AddIf(options.Restraints != new Restraints(), Method, $"finite differences take no [restraints]. {Remedy}")
            .AddIf(options.ByEurocode, Method, $"finite differences cannot twist a stiffener, as \"eurocode\" does. {Remedy}")
            .AddIf(options.ResidualStress is not null, Method, $"finite differences take no [residual_stress]. {Remedy}")
            .AddIf(
                options.Imperfections.Any(
                    shape => shape is { Shape: ImperfectionShape.Mode } and ({ Mode: > 1 } or { Complete: false })),
                Method,
                $"finite differences find no buckling modes. Give the imperfection shape = \"sine\".")
            .AddIf(
                model is BoxGirder
                    && options.Imperfections.Any(shape => shape.Shape == ImperfectionShape.Sine && shape.WavesAcross % 2 == 0),
                Method,
                $"finite differences analyse half the width of a box, so waves_across must be odd. {Remedy}")
            .Found;
    }
}
