namespace FemPlate.Analytical;

/// <summary>What several kinds of girder must satisfy alike.</summary>
internal static class GirderChecks
{
    public const int MostStiffeners = 1000;

    /// <summary>Checks stiffeners along a plate of the given width.</summary>
    public static ProblemList FlangeStiffeners(
        this ProblemList problems, FlangeStiffeners? row, string plate, double width, double thickness,
        string table = "stiffeners")
    {
        string foot = table + ".base", crown = table + ".crown";
        if (row is null)
        {
            return problems;
        }

        string widthKey = plate + ".width";
        problems
            .Row(table, row.Count, row.Plate, widthKey, width)
            .Profile(table, row.Profile, problems.Sound(plate + ".thickness") ? thickness : 0);
        bool spaced = problems.Sound(widthKey, table + ".count");
        double spacing = width / (row.Count + 1.0);
        problems.AddIf(
            spaced && row.Count > 1 && row.Flange?.Width >= spacing,
            table + ".flange_width",
            $"{row.Flange?.Width} mm reaches the next stiffener, which is {spacing:0.#} mm away.");
        if (spaced && row is { Count: > 0, Trapezoid: { } closed } && problems.Sound(foot, crown, table + ".thickness"))
        {
            double room = (row.Count > 1 ? spacing : width) - row.Plate.Thickness;
            problems.AddIf(
                Math.Max(closed.Base, closed.Crown) >= room,
                closed.Base >= closed.Crown ? foot : crown,
                $"reaches the next stiffener or the plate's edge. It must be less than {room:0.#} mm.");
        }

        return problems;
    }

    public static ProblemList Launch(this ProblemList problems, LaunchGirder launch) =>
        problems
            .AddIf(launch.Girder.Load.Case != PatchCase.Patch, "load.case", $"a shoe bears on one flange. Remove this key.")
            .AddIf(launch.Girder.WebHeld, "web.held", $"needs kind = \"patch\".")
            .AddIf(launch.Girder.SupportedEnds, "panel.ends", $"needs kind = \"patch\".")
            .Patch(launch.Girder)
            .DesignForce(launch.Force)
            .Within("load.passes", launch.Passes, 1, 10000)
            .Shoe(launch)
            .Criteria(launch)
            .Bridge(launch);

    public static ProblemList Section(this ProblemList problems, Web web, Flange top, Flange? bottom)
    {
        problems.Web(web).Flange("flange", top, web);
        return bottom is null ? problems : problems.Flange("bottom_flange", bottom, web);
    }

    public static ProblemList DesignForce(this ProblemList problems, double? force, string key = "load.force") =>
        problems.Positive(key, force).Within(key, force, 1e-3, 1e7, "kN");

    /// <summary>Checks evenly spaced stiffeners, which must leave room between them along the given length.</summary>
    public static ProblemList Row(
        this ProblemList problems, string table, int count, Stiffener plate, string lengthKey, double length) =>
        problems
            .Within(table + ".count", count, 0, MostStiffeners)
            .Stiffener(table, plate)
            .AddIf(
                problems.Sound(lengthKey, table + ".thickness") && count > 0 && plate.Thickness * (count + 1.0) >= length,
                table + ".count",
                $"{count} stiffeners {plate.Thickness} mm thick do not fit in {lengthKey} = {length} mm.");
}
