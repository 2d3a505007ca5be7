using System.Reflection;
using static FemPlate.Analytical.ConditionStatus;
using static FemPlate.Analytical.Tests.Published;

namespace FemPlate.Analytical.Tests;

/// <summary>No condition is declared and then forgotten, and no method goes without them.</summary>
public class CompletenessTests
{
    private static readonly HandResult[] Results =
        [.. Models().SelectMany(HandMethods.Evaluate), Beams.Under(new LineLoad(1)).By("en1993-1-1-column")];

    [Fact]
    public void Every_declared_condition_reaches_a_worksheet_and_every_checked_one_can_both_hold_and_fail()
    {
        // These say what a formula is, whatever the model.
        string[] neverMet =
            ["the load never travels", "the formula is read as its author meant it", "the case has been held against tests"];
        ILookup<string, ConditionStatus> seen = Results.SelectMany(result => result.Conditions)
            .Select(condition => (condition.Statement, condition.Status)).Distinct().ToLookup(c => c.Statement, c => c.Status);
        Condition[] declared =
        [
            .. typeof(Condition).Assembly.GetTypes()
                .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
                .Where(field => field.FieldType == typeof(Condition))
                .Select(field => (Condition)field.GetValue(null)!),
        ];

        Assert.NotEmpty(declared);
        Assert.All(declared, condition =>
        {
            ConditionStatus[] expected = condition.Consequence == Consequence.Unknown ? [Unchecked] : [Met, NotMet];
            Assert.Empty(expected.Except(seen[condition.Statement]).Except(neverMet.Contains(condition.Statement) ? [Met] : []));
        });
    }

    [Fact]
    public void Every_load_comes_with_conditions_and_each_is_listed_once() => Assert.All(Results, result =>
    {
        Assert.NotEmpty(result.Conditions);
        Assert.Distinct(result.Conditions.Select(condition => condition.Statement));
    });

    [Fact]
    public void Every_flag_and_every_refusal_is_a_condition_that_is_not_met() => Assert.All(Results, result =>
        Assert.All(result.Flags.Append(result.Reason).OfType<string>(), remark => Assert.Contains(
            result.Conditions, one => one.Status == NotMet && one.Detail.EndsWith(remark, StringComparison.Ordinal))));

    [Fact]
    public void A_condition_that_is_not_met_or_unchecked_says_why() => Assert.DoesNotContain(
        Results.SelectMany(result => result.Conditions), condition => condition.Status != Met && condition.Detail.Length == 0);

    /// <summary>Random models, and the features that those lack.</summary>
    private static IEnumerable<StructuralModel> Models()
    {
        var steel = new Steel(355);
        ShearGirder zone = HansenGirder(2);
        var open = new BoxGirder(new Web(1200, 16, steel), new Flange(3000, 14, steel), 12000)
        {
            Open = true,
            BottomFlange = new Flange(500, 40, steel),
            Distributed = true,
        };
        return
        [
            .. RandomModels.Kinds.SelectMany(kind => RandomModels.Draw(300).Select(recipe => RandomModels.Build(kind, recipe))),
            GozziGirder() with { LongitudinalStiffeners = [new(200, new(80, 8, steel)), new(500, new(80, 8, steel))] },
            .. RandomGirders.Draw(80),
            new LaunchGirder(GozziGirder()) { Shoe = new() { Eccentricity = 10, Radius = 20000 } },
            zone with { Stiffeners = zone.Stiffeners! with { Positions = [500, 1500] }, Patch = new(10, 100) },
            HansenGirder(0) with { Length = 250, Loading = ShearLoading.Distributed, Force = 112 },
            new PatchGirder(new Web(500, 20, steel), new Flange(300, 40, steel), 530, new PatchLoad(530)),
            new FilletWeld(6, 32, steel, new(10, 0, 0)),
            new BoxGirder(new Web(1200, 16, steel), new Flange(3000, 14, steel), 24000) { LoadPosition = 6000 },
            new PlatePanel(1000, 2000, 10, steel) { ClampedEnds = true },
            new PlatePanel(1000, 2000, 10, steel) { Edges = PlateEdges.Clamped },
            new PlatePanel(1000, 2000, 10, steel) { ClampedEnds = true, Load = new(1) { Transverse = -1, Pressure = 1 } },
            zone with { ServiceForce = 1, BuildUp = new CoverPlate(100, 10) },
            zone with { ServiceForce = 100, Force = 100, Loading = ShearLoading.Cantilever, Spread = new([2, 1], [333]) },
            new ShearGirder(new(1000, 6, steel), new(300, 25, steel), 3000)
            {
                Stiffeners = new(1, new Stiffener(110, 12, steel)),
                Loading = ShearLoading.Cantilever,
            },
            GozziGirder() with { WebHeld = true },
            GozziGirder() with { Fold = new(100, 50), OutOfFlatness = 1 },
            GozziGirder(a: 500) with { Fold = new(300, 900) },
            open,
            open with { Supports = [new(0), new(9000)] },
            open with { Open = false, BottomFlange = null, Supports = [new(0), new(9000)] },
            new PlatePanel(1000, 2000, 10, steel) { Stiffeners = new(1, new Stiffener(100, 10, steel)) },
        ];
    }
}
