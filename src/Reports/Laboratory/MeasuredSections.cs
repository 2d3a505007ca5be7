using FemPlate.Analytical;
using FemPlate.Formats;
using FemPlate.Girders;
using FemPlate.Modelling;

namespace FemPlate.Reports;

/// <summary>What the analysis has made of scans, steels and residual stresses.</summary>
internal static class MeasuredSections
{
    // The strain up to which a steel's close view goes, and that to which a curve without an end is drawn.
    private const double CloseView = 0.01, WholeView = 0.15;

    // Cells of a scan's picture across its plate, and at most along it.
    private const int Rows = 24, MostColumns = 160;

    public static HtmlPage Measured(this HtmlPage page, ModelFile model, CollapseResult result)
    {
        foreach (ScanResult scan in result.Scans)
        {
            page.Scan(scan);
        }

        List<NamedSteel> steels =
        [
            .. model.Steels.Where(
                each => each.Steel.Hardening is Hardening.Measured or Hardening.RambergOsgood or Hardening.Chaboche)
                .DistinctBy(each => HardeningCurve.Of(each.Steel).Describe(each.Steel) + each.Steel.Fy),
        ];
        if (steels.Count > 0)
        {
            page.Heading("Steels").Figures(
                [.. steels.SelectMany(each => new[] { Curve(each, close: false), Curve(each, close: true) })]);
        }

        return result.ResidualStresses.Count == 0 ? page : page.Heading("Residual stresses").Figures(
            [.. result.ResidualStresses.Select(
                plate => Stresses(plate, model.Options.ResidualStress!, result.ResidualStresses.Count))]);
    }

    private static void Scan(this HtmlPage page, ScanResult scan)
    {
        ScanFit fit = scan.Fit;
        IEnumerable<double> shares = scan.ModeShares.Append(1 - scan.ModeShares.Sum());
        string tolerance = scan.Tolerance is var (flaw, mm, share)
            ? $" It reaches {Digits.Fixed(100 * share, 0)} % of the code's {Digits.Significant(mm, 3)} mm for {NameOf(flaw)}."
            : "";
        page.Heading($"Measured imperfection of the {scan.Part}")
            .Paragraph(
                $"{Digits.Whole(fit.Points.Count)} points of {scan.Name} cover {Digits.Fixed(100 * fit.Coverage, 0)} % of it. "
                + $"{Digits.Whole(fit.OffPlate)} more lie off it, and {Digits.Whole(fit.Strays)} are strays. They scatter by "
                + $"{Digits.Significant(fit.Noise, 2)} mm about the surface that is used. Its amplitude is "
                + $"{Digits.Significant(scan.AmplitudeMm, 3)} mm.{tolerance}")
            .Figures(Surface(scan), Section(scan))
            .Table(
                ["Buckling mode", .. scan.ModeShares.Select((_, k) => Digits.Whole(k + 1)), "The rest"],
                [["Share of the squared deviation, %", .. shares.Select(part => Digits.Fixed(100 * part, 1))]]);
    }

    private static string NameOf(Flaw flaw) => flaw switch
    {
        Flaw.PanelBuckle => "a panel's buckle",
        Flaw.StiffenerBow => "a stiffener's bow",
        Flaw.Twist => "the twist of an outstand",
        _ => "the bow of a member",
    };

    private static Figure Surface(ScanResult scan)
    {
        Rectangle plate = scan.Fit.Plate;
        int columns = Math.Clamp((int)(Rows * plate.Length / plate.Width), 1, MostColumns);
        Xyz[] nodes =
        [
            .. from i in Enumerable.Range(0, columns + 1)
               from j in Enumerable.Range(0, Rows + 1)
               select new Xyz(plate.Left + i * plate.Length / columns, plate.Bottom + j * plate.Width / Rows, 0),
        ];
        int[] corners =
        [
            .. from i in Enumerable.Range(0, columns)
               from j in Enumerable.Range(0, Rows)
               from step in new[] { 0, Rows + 1, Rows + 2, 1 }
               select i * (Rows + 1) + j + step,
        ];
        var mesh =
            new ResultMesh([.. nodes.SelectMany(at => new[] { at.X, at.Y, 0 })], corners, new int[columns * Rows], [scan.Part]);
        float[] heights = Array.ConvertAll(nodes, at => (float)(scan.Scale * (scan.Fit.At(at) - scan.Fit.Datum.At(at))));
        return new Figure(
            new MeshPicture(mesh, Camera.Elevation)
                .ByNode(heights, ColourScale.Signed("Deviation, mm", MeshPicture.Largest(heights))),
            $"The scanned surface: {plate} mm.");
    }

    /// <summary>Across the plate where it deviates most, with the points nearest to that line.</summary>
    private static Figure Section(ScanResult scan)
    {
        const int Steps = 60, MostPoints = 400;
        const double Band = 0.03;
        ScanFit fit = scan.Fit;
        double x = fit.Points.MaxBy(point => Math.Abs(fit.At(point) - fit.Datum.At(point))).X;
        Xyz[] near = [.. fit.Points.Where(point => Math.Abs(point.X - x) <= Band * fit.Plate.Width)
            .OrderBy(point => Math.Abs(point.X - x)).Take(MostPoints)];
        double[] across = [.. Enumerable.Range(0, Steps + 1).Select(k => fit.Plate.Bottom + k * fit.Plate.Width / Steps)];
        var chart = new Chart("Across the plate, mm", "Deviation, mm")
            .Points("Measured", [.. near.Select(point => point.Y)], [.. near.Select(point => point.Z - fit.Datum.At(point))], 2)
            .Line("Smoothed", across, [.. across.Select(y => fit.At((x, y, 0)) - fit.Datum.At((x, y, 0)))]);
        chart.LegendOutside(OxyPlot.Legends.LegendPosition.TopRight);
        return new Figure(chart.ToSvg(540, 340), $"A section of the scan: at x = {Digits.Fixed(x, 0)} mm.");
    }

    private static Figure Curve(NamedSteel named, bool close)
    {
        Steel steel = named.Steel;
        Coupon? coupon = steel.Coupon;
        bool isTrue = coupon?.IsTrue ?? steel.Cyclic is not null;
        double modulus = coupon?.Modulus ?? steel.E;
        CurvePoint Shown(CurvePoint flow) =>
            isTrue ? flow with { Strain = flow.Strain + flow.Stress / modulus } : TensileTest.Engineering(flow, modulus);
        CurvePoint Recorded(CurvePoint raw) =>
            raw with { Strain = raw.Strain - coupon!.Slack + (coupon.IsPlastic ? raw.Stress / modulus : 0) };
        CurvePoint[] used = [default, .. FlowOf(steel).Select(Shown)];
        CurvePoint[] raw = [.. coupon?.Raw.Select(Recorded) ?? steel.Curve];
        raw = close ? [.. raw.TakeWhile(point => point.Strain < 2 * CloseView)] : raw;
        var chart = new Chart(isTrue ? "Logarithmic strain, %" : "Strain, %", isTrue ? "True stress, MPa" : "Stress, MPa");
        if (raw.Length > 0)
        {
            chart.Trace(
                coupon is null ? "Given" : "Recorded",
                [.. raw.Select(point => 100 * point.Strain)],
                [.. raw.Select(point => point.Stress)]);
        }

        used = close ? used[..Math.Min(used.Length, used.Count(point => point.Strain < CloseView) + 1)] : used;
        chart.Line("Used", [.. used.Select(point => 100 * point.Strain)], [.. used.Select(point => point.Stress)], dots: close);
        chart.Level($"fy = {Digits.Short(steel.Fy)} MPa", steel.Fy, below: true);
        chart.Y.Minimum = 0;
        chart.X.Maximum = close ? 100 * CloseView : double.NaN;
        string source = coupon is null ? "in a tensile test" : $"from {coupon.Name}, without its slack";
        return new Figure(
            chart.ToSvg(540, 340), close ? $"Yield of the {named.Table} steel." : $"Steel of the {named.Table}: {source}.");
    }

    private static IEnumerable<CurvePoint> FlowOf(Steel steel)
    {
        const int Steps = 40;
        return steel.Cyclic is not { } law ? HardeningCurve.Of(steel).Flow(steel)
            : Enumerable.Range(0, Steps + 1).Select(k => WholeView * Math.Pow((double)k / Steps, 2))
                .Select(strain => new CurvePoint(strain, steel.Fy + law.Gain(strain)));
    }

    private static Figure Stresses(PlateStress plate, ResidualStress stresses, int count)
    {
        var chart = new Chart($"{Parts.Across(plate.Part).ToString().ToLowerInvariant()}, mm", "Stress along the girder, MPa")
            .Guide("", [plate.Positions[0], plate.Positions[^1]], [0, 0])
            .Line("Elements", plate.Positions, plate.Stresses);
        if (MeasuredStresses.Of(stresses, plate.Part) is [_, ..] readings)
        {
            chart.Points("Measured", [.. readings.Select(each => each.Position)], [.. readings.Select(each => each.Stress)]);
        }

        chart.LegendOutside(OxyPlot.Legends.LegendPosition.TopRight);
        return new Figure(chart.ToSvg(count == 1 ? 1100 : 540, 300), $"Residual stress in {plate.Part}: tension is positive.");
    }
}
