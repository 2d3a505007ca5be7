using static System.FormattableString;

namespace FemPlate.Modelling;

/// <summary>What a verdict calls the things that the reader knows by other names.</summary>
public sealed record Wording
{
    /// <summary>A load, with its unit.</summary>
    public Func<double, string> Load { get; init; } = factor => Invariant($"a load factor of {factor:g4}");

    /// <summary>The setting that limits the steps.</summary>
    public string MaxSteps { get; init; } = "Stepping.MaxSteps";

    /// <summary>The setting that limits the strain.</summary>
    public string StrainLimit { get; init; } = "Stepping.StrainLimit";

    /// <summary>The choice of arc-length control.</summary>
    public string ArcLength { get; init; } = "Control.ArcLength";

    /// <summary>The constant loads.</summary>
    public string ConstantLoads { get; init; } = "them";
}

public sealed partial class Verdict
{
    /// <summary>Why the path ended, as a sentence.</summary>
    public string Reason(Wording? wording = null)
    {
        wording ??= new();
        if (CarriedShare is { } share && Ending != Ending.Cancelled)
        {
            return Ending is Ending.LoadFell or Ending.StrainLimit
                ? Invariant(
                    $"The structure fails under {100 * share:0.0} % of the constant loads alone; reduce {wording.ConstantLoads}.")
                : share == 0 ? "No equilibrium was found under the initial stresses, or the first of the constant loads."
                : Invariant($"No equilibrium was found beyond {100 * share:0.0} % of the constant loads.");
        }

        string fallen = Invariant($"{100 * Fall:0.0} % below its peak");
        string reason = Ending switch
        {
            _ when Cycles is { IsComplete: true } => "The history was completed" + (Fell ? "" : "; the structure may carry more"),
            _ when Cycles is { FailsReversed: true } =>
                $"The structure fails under the reversed load, near {wording.Load(Cycles.LastLoad)}",
            Ending.LoadFell when FellBeyondRange => "The load fell only at strains beyond the range of the theory",
            Ending.LoadFell => $"The load fell to {fallen}",
            Ending.StrainLimit =>
                Invariant($"The tensile membrane strain reached the limit of {100 * _stepping.StrainLimit:0.##} %"),
            Ending.EndFactor => "The requested load was reached; the structure may carry more",
            Ending.EndDisplacement => "The requested displacement was reached" + (Fell ? "" : "; the structure may carry more"),
            Ending.TooManySteps => Invariant($"The limit of {_stepping.MaxSteps} steps ({wording.MaxSteps}) was reached"),
            Ending.Cancelled => "The run was interrupted",
            _ => $"No equilibrium was found beyond {wording.Load(Cycles?.LastLoad ?? _states[^1].Load)}"
                + (_stepping.Control == Control.ArcLength ? "" : $"; {wording.ArcLength} can pass peaks and snap-backs"),
        };
        return reason + (Fell && Ending != Ending.LoadFell ? $", with the load {fallen}." : ".");
    }

    /// <summary>Where the path was not followed step by step, in sentences. Empty if it was throughout.</summary>
    public string Detours(Wording? wording = null)
    {
        const int MostNamed = 5;
        wording ??= new();
        string Listed(string what, IReadOnlyCollection<string> places) => places.Count == 0 ? ""
            : $"{what} {string.Join(", ", places.Take(MostNamed))}"
                + (places.Count > MostNamed ? Invariant($", and {places.Count - MostNamed} more times. ") : ". ");
        string branches = Listed("A crossing branch was taken at", [.. _leg.Branches.Select(wording.Load)]);
        string snaps = Listed(
            "With the loads' displacement held, the structure was relaxed to a stable state",
            [.. _leg.Snaps.Select(snap => $"from {wording.Load(snap.From)} to {wording.Load(snap.To)}")]);
        return (branches + snaps).TrimEnd();
    }

    /// <summary>What the reader should know before trusting the load.</summary>
    public IReadOnlyList<string> Warnings(Wording? wording = null)
    {
        wording ??= new();
        List<string> warnings = [];
        if (Cycles is { Done: var done } && done < _stepping.History.Count && Ending != Ending.Cancelled)
        {
            warnings.Add(
                Invariant($"The run ended before turning point {done + 1} of the {_stepping.History.Count} in the history."));
        }

        if (IsBeyondRange(_top))
        {
            warnings.Add(Invariant($"The membrane strain passes {100 * StrainRange:0} %, the range of the theory, ")
                + $"at {wording.Load(BeyondRange!.Load)}. Forces are too low from there on"
                + (_stepping.StrainLimit > StrainRange ? $"; lower {wording.StrainLimit}." : ".")
                + (FellBeyondRange
                    ? " The fall of the load is no collapse, and the load given is the highest within the range."
                    : ""));
        }

        if (Branch is { } branch && branch < NearPeak * _top.Factor)
        {
            warnings.Add(
                $"The path bifurcated at {wording.Load(branch + _top.Load - _top.Factor)} and the new branch was followed. "
                + "An imperfection in that shape could lower the result.");
        }

        if (_leg.Snaps.FirstOrDefault(snap => snap.To < (1 - ClearFall) * snap.From) is { } first
            && first.From < NearPeak * _top.Factor && first.Step < _top.Index)
        {
            warnings.Add($"The structure snaps into another shape at {wording.Load(first.From)}, and then carries more. "
                + "The snap was followed by relaxation, without inertia.");
        }

        if (Unstable is { } unstable)
        {
            warnings.Add($"The path is unstable at {wording.Load(unstable.Load)}, before its peak: "
                + "a bifurcation was passed. The result may be too high; add other imperfection shapes.");
        }

        return warnings;
    }
}
