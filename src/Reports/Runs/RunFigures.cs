using FemPlate.Formats;
using FemPlate.Girders;
using FemPlate.Modelling;

namespace FemPlate.Reports;

/// <summary>The figures of a nonlinear analysis that reached at least one state.</summary>
internal sealed class RunFigures(CollapseResult result)
{
    // A structure more than so many times as long as deep takes the page's whole width.
    private const double Long = 4;

    private readonly LoadScale _scale = LoadScale.Of(result);
    private readonly CurveStep _peak = result.Curve[result.PeakStep];

    /// <summary>The part that buckles.</summary>
    private readonly string _part = result.Mesh.PartNames is ["plate", ..] ? "plate" : "web";

    private Frame PeakFrame => result.Frames.FirstOrDefault(frame => frame.Step == _peak.Step) ?? result.Frames[^1];

    private bool IsLong => MeshPicture.Aspect(result.Mesh) > Long;

    public Figure[] Curves() =>
    [
        new(
            LoadAgainst("Displacement of the load, mm", step => step.DisplacementMm),
            "Load against displacement. Each dot is a state of equilibrium."),
        new(
            LoadAgainst($"Deflection of the {_part}, mm", step => step.WebDeflectionMm),
            $"Load against the {_part}'s largest lateral movement, without the imperfection."),
    ];

    public Figure Shape()
    {
        var last = result.Frames[^1];
        double factor = Math.Max(1, MeshPicture.MagnificationFor(result.Mesh, last.Displacements));
        var picture = new MeshPicture(result.Mesh, Camera.Oblique)
        {
            Width = 1100,
            Height = 680,
            Displacements = last.Displacements,
            Magnification = factor,
        };
        double strain = MeshPicture.Largest(last[Field.PlasticStrain]);
        return new Figure(
            picture.ByElement(last[Field.PlasticStrain], ColourScale.PlasticStrain("Equivalent plastic strain", strain)),
            $"The last state (step {last.Step}), displacements "
            + $"{(factor == 1 ? "to scale" : $"magnified {Digits.Short(factor)} times")}. "
            + $"Each element shows its largest plastic strain, up to {Digits.Significant(100 * strain, 2)} %; grey is elastic.");
    }

    /// <summary>
    /// The web at the highest load, in elevation and in section. Of one that stays plane, only its plastic strains.
    /// </summary>
    public void AddWeb(HtmlPage page, bool staysPlane)
    {
        List<Figure> figures = Elevations(PeakFrame, "at the highest load", IsLong ? 1100 : 540);
        figures = staysPlane ? figures[..1] : figures;
        if (IsLong)
        {
            figures.ForEach(figure => page.Figures(figure));
            figures.Clear();
        }

        if (result.Profiles.Count > 0 && !staysPlane)
        {
            string where = result.Failure is not null ? "where it fails"
                : _part == "web" && result.Findings.Count == 0 ? "under the load"
                : "across a buckle";
            string profiles = Profiles(figures.Count == 0 ? 1100 : 540);
            figures.Add(new Figure(profiles, $"The {_part}'s profile {where}, imperfection included."));
        }

        page.Figures(figures);
    }

    /// <summary>The web's plastic strains and deflection in one state.</summary>
    public List<Figure> Elevations(Frame frame, string state, int width = 540)
    {
        bool IsWeb(string part) => part.StartsWith(_part, StringComparison.OrdinalIgnoreCase);
        var web = new MeshPicture(result.Mesh, Camera.Elevation)
        {
            Width = width,
            Shows = result.Mesh.PartNames.Any(IsWeb) ? IsWeb : _ => true,
        };
        float[] lateral = FieldSeries.Component(frame.Displacements, 2);
        double strain = MeshPicture.Largest(frame[Field.PlasticStrain]);
        return
        [
            new(
                web.ByElement(frame[Field.PlasticStrain], ColourScale.PlasticStrain("Equivalent plastic strain", strain)),
                $"The {_part} {state}: the largest plastic strain through the thickness."),
            new(
                web.ByElement(
                    frame[Field.MidPlasticStrain], ColourScale.PlasticStrain("Plastic strain of the mid-surface", strain)),
                "Plastic strain of the mid-surface, where bending does not reach."),
            new(
                web.ByNode(lateral, ColourScale.Signed("Lateral displacement, mm", MeshPicture.Largest(lateral))),
                $"The {_part}'s lateral displacement {state}, without the imperfection."),
        ];
    }

    private string LoadAgainst(string title, Func<CurveStep, double> measure)
    {
        double[] x = CurveTable.Values(result.Curve, measure);
        double[] load = CurveTable.Values(result.Curve, step => step.LoadFactor);
        string highest = $"{(result.Status == RunStatus.Peak ? "Peak" : "Highest load")}, {_scale.Short(_peak.LoadFactor)}";
        var chart = new Chart(title, _scale.Title).Line("", x, load, dots: true);
        chart.Points(highest, new[] { measure(_peak) }, new[] { _peak.LoadFactor }, 4.5);
        chart.X.MinimumPadding = chart.Y.MinimumPadding = 0;
        if (result.CriticalLoadFactor is { } critical && critical < 1.05 * _peak.LoadFactor)
        {
            chart.Level($"Elastic critical load, {_scale.Short(critical)}", critical);
        }

        if (result.FirstLevelFactor is { } level)
        {
            chart.Level($"First level, {_scale.Short(level)}", level);
        }

        return chart.ToSvg();
    }

    private string Profiles(int width)
    {
        var chart = new Chart("Lateral position, mm", "Height, mm");
        chart.LegendOutside();
        chart.Y.MinimumPadding = chart.Y.MaximumPadding = 0;
        List<WebProfile> rising = [.. result.Profiles.Where(profile => profile.Step <= _peak.Step)];
        WebProfile? Reaching(double share) => rising.Find(profile => profile.LoadFactor >= share * _peak.LoadFactor);
        WebProfile?[] chosen = [result.Profiles[0], Reaching(0.4), Reaching(0.75), Reaching(1), result.Profiles[^1]];
        foreach (var profile in chosen.Distinct())
        {
            if (profile is not null)
            {
                string note = profile.Step == _peak.Step ? ", highest" : profile.Step > _peak.Step ? ", last" : "";
                chart.Line(_scale.Short(profile.LoadFactor) + note, profile.LateralMm, profile.HeightMm);
            }
        }

        return chart.ToSvg(width, 340);
    }
}
