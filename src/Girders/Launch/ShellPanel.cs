using FemPlate.Analytical;
using static System.FormattableString;

namespace FemPlate.Girders;

/// <summary>A panel of a bridge that was taken through its passes by shells.</summary>
internal sealed record ShellPanel(PanelCheck Panel, LaunchResult Result)
{
    /// <summary>The result of the first panel, with the findings of a further one.</summary>
    public static CollapseResult AddTo(CollapseResult first, CollapseResult further)
    {
        LaunchResult launch = first.Launch!;
        LaunchResult own = further.Launch!;
        string name = Invariant($"Panel {own.Panel!.Number}: ");
        bool stops = further.Status == RunStatus.Stopped && first.Status != RunStatus.Stopped;
        return first with
        {
            Status = stops ? RunStatus.Stopped : first.Status,
            Reason = stops ? name + further.Reason : first.Reason,
            Warnings = [.. first.Warnings, .. further.Warnings.Except(first.Warnings).Select(warning => name + warning)],
            Iterations = first.Iterations + further.Iterations,
            Launch = launch with
            {
                Further = [.. launch.Further, new(own.Panel, own)],
                Verdict = (own.Verdict!.Utilisation, own.Verdict.Unfinished is not null)
                    .CompareTo((launch.Verdict!.Utilisation, false)) > 0 ? own.Verdict : launch.Verdict,
            },
        };
    }
}
