namespace FemPlate.Analytical;

/// <summary>What the plates of any girder must satisfy. The bounds admit the smallest laboratory models.</summary>
internal static class PlateChecks
{
    /// <summary>The least depth or length of a panel in mm: a smaller number is taken for metres.</summary>
    public const double LeastPanelSide = 20;

    private const double LeastThickness = 0.2;
    private const double LeastWidth = 2;

    public static ProblemList Web(this ProblemList problems, Web web) =>
        problems.Plate("web", "depth", web.Depth, LeastPanelSide, web.Thickness, web.Steel);

    /// <summary>Checks a flange, which must be wider than the web is thick.</summary>
    public static ProblemList Flange(this ProblemList problems, string table, Flange flange, Web web) =>
        problems
            .Plate(table, "width", flange.Width, LeastWidth, flange.Thickness, flange.Steel)
            .AddIf(
                problems.Sound("web.thickness") && flange.Width <= web.Thickness,
                table + ".width",
                $"{flange.Width} mm must exceed the web's thickness of {web.Thickness} mm.");

    public static ProblemList Stiffener(this ProblemList problems, string table, Stiffener stiffener) =>
        problems
            .Length(table + ".width", stiffener.Width, LeastWidth)
            .Length(table + ".thickness", stiffener.Thickness, LeastThickness)
            .Steel(table, stiffener.Steel);

    /// <summary>Checks a plate whose size across is the key <paramref name="side"/> of its table.</summary>
    public static ProblemList Plate(
        this ProblemList problems, string table, string side, double size, double leastSize, double thickness, Steel steel) =>
        problems
            .Length($"{table}.{side}", size, leastSize)
            .Length(table + ".thickness", thickness, LeastThickness)
            .AddIf(
                problems.Sound($"{table}.{side}") && thickness > size,
                table + ".thickness",
                $"{thickness} mm exceeds the plate's {side} of {size} mm. Are the two swapped?")
            .Steel(table, steel);

    /// <summary>Checks that the stiffeners lie within the web and clear of each other.</summary>
    public static ProblemList LongitudinalStiffeners(
        this ProblemList problems, IReadOnlyList<LongitudinalStiffener> stiffeners, Web web)
    {
        static string Table(int index) => FormattableString.Invariant($"longitudinal_stiffeners.{index + 1}");
        bool Placed(int index) => problems.Sound(Table(index) + ".position", Table(index) + ".thickness");

        for (int i = 0; i < stiffeners.Count; i++)
        {
            string key = Table(i) + ".position";
            double position = stiffeners[i].Position, half = stiffeners[i].Plate.Thickness / 2;
            problems.Stiffener(Table(i), stiffeners[i].Plate).Finite(key, position);
            problems.AddIf(
                Placed(i) && problems.Sound("web.depth") && (position <= half || position >= web.Depth - half),
                key,
                $"{position} mm is outside the web. Its distance from the top must be {half} to {web.Depth - half} mm.");

            for (int j = 0; j < i && Placed(i); j++)
            {
                if (Math.Abs(position - stiffeners[j].Position) < half + stiffeners[j].Plate.Thickness / 2 && Placed(j))
                {
                    problems.Add(key, $"overlaps stiffener {j + 1}. For a plate on each side, give one with paired = true.");
                }
            }
        }

        return problems;
    }
}
