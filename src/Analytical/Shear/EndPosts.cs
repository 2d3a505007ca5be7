using static System.FormattableString;

namespace FemPlate.Analytical;

/// <summary>Whether the end of a shear zone anchors a tension field, by EN 1993-1-5, 9.3.1, for every method.</summary>
internal static class EndPosts
{
    private const string Clause = "EN 1993-1-5, 9.3.1(3)";

    private static readonly Condition Spacing = Condition.Flagging(
        Clause,
        "the two stiffeners of a rigid end post are more than 0.1 hw apart",
        "the end post counts as non-rigid: panel.end_length is not above 0.1 hw (EN 1993-1-5, 9.3.1)");

    private static readonly Condition Area = Condition.Flagging(
        Clause,
        "each pair of plates of a rigid end post has an area of at least 4 hw tw^2 / e",
        "the end post counts as non-rigid: its stiffeners have less area than 4 hw tw^2 / e (EN 1993-1-5, 9.3.1)");

    private static readonly Condition Anchored = Condition.Flagging(
        "tension field", "a rigid end post anchors the field", "a non-rigid end post cannot anchor the tension field");

    /// <summary>A post that the model calls rigid is so, unless its dimensions are given and fall short.</summary>
    /// <param name="girder">The zone.</param>
    /// <param name="sheet">Takes the conditions.</param>
    /// <param name="use">What the method needs a rigid post for.</param>
    public static bool HasRigidPost(this ShearGirder girder, Worksheet sheet, Condition use)
    {
        if (girder.EndPost == EndPost.NonRigid || girder.Loading == ShearLoading.Cantilever)
        {
            return sheet.Check(use, girder.EndPost == EndPost.Rigid);
        }

        Web web = girder.Web;
        double leastSpacing = LeastSpacing(web);
        double modulus = LeastModulus(web);
        double area = 2 * girder.End.Width * girder.End.Thickness;
        if (girder.EndPanelLength is not { } spacing)
        {
            double needed = Math.Max(leastSpacing, modulus / area);
            sheet.Unchecked(use, Invariant($"panel.end_length is not given; EN 1993-1-5, 9.3.1, needs more than {needed:0} mm"));
            return true;
        }

        bool apart = sheet.Check(Spacing, spacing > leastSpacing, Invariant($"{spacing:0.#} against {leastSpacing:0.#} mm"));
        bool large = sheet.AtLeast(Area, area, modulus / spacing, "mm2");
        return sheet.Check(use, apart && large);
    }

    /// <summary>For a method that has no rule for a non-rigid post.</summary>
    public static void CheckAnchored(this ShearGirder girder, Worksheet sheet) => girder.HasRigidPost(sheet, Anchored);

    /// <summary>Whether two pairs of these plates, this far apart, make a rigid end post.</summary>
    public static bool IsRigid(Web web, double spacing, Stiffener plate) =>
        spacing > LeastSpacing(web) && 2 * plate.Width * plate.Thickness * spacing >= LeastModulus(web);

    private static double LeastSpacing(Web web) => 0.1 * web.Depth;

    private static double LeastModulus(Web web) => 4 * web.Depth * web.Thickness * web.Thickness;
}
