using FemPlate.Modelling;
using static System.FormattableString;

namespace FemPlate.Formats;

/// <summary>Words the verdict on a static step in the terms of a deck.</summary>
internal static class StepWords
{
    public const string Interrupted = "The run was interrupted.";

    public static string Reason(StaticStep step, Verdict verdict, double factor)
    {
        string reached = Invariant($"a load factor of {factor:g5}");
        return verdict.Ending switch
        {
            Ending.Cancelled => Interrupted,
            Ending.TooManySteps => $"The limit on increments (INC of *STEP) was reached at {reached}.",
            Ending.StrainLimit => $"The strain passed the range of the theory at {reached}.",
            Ending.EndDisplacement => $"The requested displacement was reached at {reached}.",
            Ending.EndFactor => step.Riks ? "The requested load factor was reached." : "The end of the step was reached.",
            _ => $"No equilibrium was found beyond {reached}."
                + (step.Riks || step.IsStabilised ? "" : " If a limit load is near, *STATIC, RIKS can pass it."),
        };
    }

    /// <summary>Each is told once, of the first stroke that gives cause.</summary>
    public static IEnumerable<string> Warnings(StaticStep step, List<Verdict> strokes, bool isDriven)
    {
        if (strokes.Find(each => each.BeyondRange is not null) is { BeyondRange: { } strained } verdict)
        {
            yield return Invariant($"In step {step.Number} the membrane strain passes {100 * Verdict.StrainRange:0} %, ")
                + Invariant($"the range of the theory, at a load factor of {strained.Factor:g4}. ")
                + "Forces are too low from there on."
                + (verdict.FellBeyondRange ? " The fall of the load is therefore no collapse." : "");
        }

        if (strokes.Find(each => each.Unstable is not null)?.Unstable is { } unstable)
        {
            yield return Invariant($"Step {step.Number} passed a bifurcation near a load factor of {unstable.Factor:g4} ")
                + "and stayed on the unstable path. The structure may carry less; add an imperfection.";
        }

        if (strokes.Find(each => each.Branch is not null)?.Branch is { } branch)
        {
            yield return Invariant($"Step {step.Number} bifurcated at a load factor of {branch:g4} and took the new branch.");
        }

        if (!step.Riks && isDriven && strokes.Find(each => each.Turn is not null)?.Turn is { } turn)
        {
            yield return Invariant($"Step {step.Number} met a snap-back near a load factor of {turn.Factor:g4}, ")
                + "so its supports were driven backwards for a while.";
        }
    }
}
