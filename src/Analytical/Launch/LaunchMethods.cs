namespace FemPlate.Analytical;

/// <summary>The criteria for a reversible pass over a launching shoe, then the panel's ultimate resistance.</summary>
internal static class LaunchMethods
{
    public static IReadOnlyList<HandMethod> All => field ??=
    [
        GozziLaunch.Method,
        LagerqvistLaunch.Method,
        Granath.Method,
        OfPanel(Gozzi.Method),
        OfPanel(EurocodePatch.Method),
    ];

    public static HandMethod Criterion(string id, string source, Func<PatchGirder, Worksheet, double?> formula) =>
        OfPanel(PatchMethods.Create(id, source, formula, HandRole.Serviceability));

    private static PanelMethod OfPanel(HandMethod method) => new(method) { Role = method.Role };

    /// <summary>A patch-load method on the launched panel, with a verdict on the shoe's force if that is given.</summary>
    private sealed class PanelMethod(HandMethod method) : HandMethod(method.Id, method.Source)
    {
        public override HandResult Evaluate(StructuralModel model)
        {
            LaunchGirder launch = Checked<LaunchGirder>(model);
            launch = LaunchEnvelope.Of(launch)?.WorstPass ?? launch;

            // A serviceability limit takes no partial factor, in bending either.
            PartialFactors factors = Role == HandRole.Serviceability ? new() : launch.Factors;
            HandResult result = method.Evaluate(launch.Girder with { Factors = factors });
            if (launch.Force is not { } force || (result.WithInteractionKn ?? result.ResistanceKn) is not { } limit)
            {
                return result;
            }

            HandValue[] use = limit > 0 ? [new("utilisation", force / limit, "", "load.force over F_RM")] : [];
            string verdict = force <= limit ? "load.force is within the limit" : "load.force exceeds the limit";
            return result with { Values = [.. result.Values, .. use], Notes = [.. result.Notes, verdict] };
        }
    }
}
