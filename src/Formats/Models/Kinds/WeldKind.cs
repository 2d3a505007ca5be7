using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>The keys of <c>kind = "weld"</c>.</summary>
internal static class WeldKind
{
    private const string Starter = """
        # A plate joined by two fillet welds, or a single fillet weld. Units: mm, MPa, kN.
        # Commented keys are optional. Calculate it with: femplate check FILE
        kind = "weld"

        [weld]
        throat = 5                  # of one weld, with any penetration
        length = 200
        fy = 355                    # the weaker of weld and base metal
        # paired = true             # false for a single weld, whose forces refer to its throat section
        # inclined_stress = true    # false if the base metal cannot carry on the inclined stress through the weld

        [load]                      # on the whole joint
        normal = 200                # pulling the plate off its base
        longitudinal = 150          # along the weld
        # transverse = 0            # across the weld

        # [factors]
        # gamma_M2 = 1.25

        """;

    public static ModelKind Kind { get; } = new("weld", Read, Starter);

    private static FilletWeld Read(KeyReader keys) => new(
        keys.Number("weld.throat"),
        keys.Number("weld.length"),
        new Steel(keys.Number("weld.fy")),
        new WeldForce(keys.Number("load.normal", 0), keys.Number("load.transverse", 0), keys.Number("load.longitudinal", 0)))
    {
        Paired = keys.Flag("weld.paired", true),
        InclinedStress = keys.Flag("weld.inclined_stress", true),
    };
}
