namespace FemPlate.Analytical;

/// <summary>The criteria for a reversible pass over a launching shoe, then the panel's ultimate resistance.</summary>
internal static class LaunchMethods
{
    public static IReadOnlyList<HandMethod> All =>
        field ??= [.. LaunchCriterion.All.Select(criterion => new PanelMethod(criterion) { Role = criterion.Method.Role })];

    public static readonly Condition StationaryLoad = Condition.Flagging(
        "scope", "the load never travels", "made for a stationary load; a travelling one does more harm");

    private static readonly Condition CentredShoe = Condition.Flagging(
        "loading", "the shoe is centred on the web", "the shoe's eccentricity or slope is left out");

    private static readonly Condition FlatShoe = Condition.Flagging(
        "loading",
        "the shoe is flat and rigid, so that its whole length bears",
        "a curved or flexible shoe bears over less than load.length, which is left out");

    public static HandMethod Criterion(string id, string source, Func<PatchGirder, Worksheet, double?> formula) =>
        PatchMethods.Create(id, source, formula, HandRole.Serviceability);

    /// <summary>A patch-load method on the launched panel, with a verdict on the shoe's force if that is given.</summary>
    private sealed class PanelMethod(LaunchCriterion criterion) : HandMethod(criterion.Method.Id, criterion.Method.Source)
    {
        public override HandResult Evaluate(StructuralModel model)
        {
            LaunchGirder launch = Checked<LaunchGirder>(model);
            launch = LaunchEnvelope.Of(launch)?.WorstPass ?? launch;
            double gamma = criterion.LoadFactor(launch.Factors);
            PatchGirder Under(double moment) => launch.Girder with
            {
                Load = launch.Girder.Load with { Moment = moment },
                Factors = criterion.Dividing(launch.Factors),
            };
            PatchGirder girder = Under(gamma * launch.Girder.Load.Moment);
            HandResult result = WithShoe(criterion.Method.Evaluate(girder), launch.Shoe);
            if (girder.Load.Moment != 0 && (criterion.IsUltimate || gamma != 1))
            {
                // An analysis has no load factor, and takes the constant moment off before it seeks the panel's resistance.
                PatchGirder analysed = Under(criterion.IsUltimate ? 0 : launch.Girder.Load.Moment);
                result = result with { ComparableKn = criterion.Method.Evaluate(analysed).ComparableKn };
            }

            return launch.Force is { } force && result.ResistanceKn is { } resistance
                ? WithVerdict(result, girder, gamma * force, resistance)
                : result;
        }

        private HandResult WithVerdict(HandResult result, PatchGirder girder, double force, double resistance)
        {
            double moment = Coexisting.Moment(girder, 1e3 * force);
            Bending bending = Bending.Against(moment, girder.Web, girder.Flange, girder.Bottom);
            double eta1 = Math.Abs(moment) * girder.Factors.GammaM0 / bending.Resistance;
            double eta2 = force / resistance;
            double use = criterion.Use(eta2, eta1);
            string rule = FormattableString.Invariant($"(eta_2 + {criterion.MomentWeight} eta_1) / {criterion.Limit}");
            return result with
            {
                Values =
                [
                    .. result.Values,
                    new("eta_1", eta1, "", "the factored moment under the shoe over M_R"),
                    new("eta_2", eta2, "", "the factored force over the resistance"),
                    new("eta_sum", criterion.WithBending(eta2, eta1), "", rule),
                    new("utilisation", use, "", "the largest of the three; it grows as force and moment together do"),
                ],
                Notes = [.. result.Notes, use <= 1 ? "load.force is within the limit" : "load.force exceeds the limit"],
            };
        }

        private HandResult WithShoe(HandResult result, LaunchShoe shoe)
        {
            var sheet = new Worksheet();
            sheet.Check(CentredShoe, shoe is { Eccentricity: 0, Slope: 0 });
            sheet.Check(FlatShoe, shoe is { Radius: null, Thickness: null });
            HandResult ofShoe = sheet.Close(this, null);
            return result with
            {
                Conditions = [.. result.Conditions, .. ofShoe.Conditions],
                Flags = [.. result.Flags, .. ofShoe.Flags],
            };
        }
    }
}
