namespace FemPlate.Analytical;

/// <summary>What a single plate, a weld and the partial factors must satisfy.</summary>
internal static class PartChecks
{
    private const double LeastSide = 2;

    public static ProblemList Plate(this ProblemList problems, PlatePanel plate) =>
        problems
            .Plate("plate", "width", plate.Width, PlateChecks.LeastPanelSide / 2, plate.Thickness, plate.Steel)
            .Length("plate.length", plate.Length, PlateChecks.LeastPanelSide / 2)
            .Finite("imperfection.amplitude", plate.OutOfFlatness)
            .FlangeStiffeners(plate.Stiffeners, "plate", plate.Width, plate.Thickness)
            .Stresses(plate);

    public static ProblemList Weld(this ProblemList problems, FilletWeld weld) =>
        problems
            .Length("weld.throat", weld.Throat, 0.5)
            .Length("weld.length", weld.Length, LeastSide)
            .Steel("weld", weld.Steel)
            .Within("load.normal", weld.Force.Normal, -1e7, 1e7, "kN")
            .Within("load.transverse", weld.Force.Transverse, -1e7, 1e7, "kN")
            .Within("load.longitudinal", weld.Force.Longitudinal, -1e7, 1e7, "kN")
            .AddIf(weld.Force.Size == 0, "load.normal", $"the weld has no force. Give normal, transverse or longitudinal in kN.");

    public static ProblemList Factors(this ProblemList problems, PartialFactors factors) =>
        problems
            .Within("factors.gamma_M0", factors.GammaM0, 0.5, 5)
            .Within("factors.gamma_M1", factors.GammaM1, 0.5, 5)
            .Within("factors.gamma_M2", factors.GammaM2, 0.5, 5)
            .Within("factors.gamma_FE", factors.GammaFE, 0.5, 5);

    private static ProblemList Stresses(this ProblemList problems, PlatePanel plate)
    {
        const string InPlane = "plate.in_plane", Transverse = "load.transverse";
        double transverse = plate.Load.Transverse;
        (double compression, double bending, double shear) = plate.Load;
        bool freeEdge = plate.PinnedEdges != PlateEdges.Supported, guided = plate.InPlane != InPlaneEdges.Free;
        return problems
            .Within("load.compression", compression, 0, 1e6)
            .Within("load.bending", bending, -1e6, 1e6)
            .Within("load.shear", shear, -1e6, 1e6)
            .Within(Transverse, transverse, -1e6, 1e6)
            .Within("load.pressure", plate.Load.Pressure, -100, 100, "MPa")
            .AddIf(
                plate.Load is (0, 0, 0) { Transverse: <= 0 },
                "load.compression",
                $"the plate has no load. Give compression, bending or shear, or a transverse compression.")
            .AddIf(transverse != 0 && freeEdge, Transverse, $"a free edge carries no stress. Support both edges, or remove it.")
            .AddIf(plate.InPlane == InPlaneEdges.Held && transverse != 0, InPlane, $"held edges take no load. Use \"straight\".")
            .AddIf(shear != 0 && freeEdge, "load.shear", $"a free edge carries no shear. Support both edges, or remove it.")
            .AddIf(guided && freeEdge, InPlane, $"a free edge is free in the plate's plane too. Remove this key.")
            .AddIf(guided && bending != 0, InPlane, $"bending curves the edges. Remove this key, or load.bending.")
            .AddIf(plate.InPlane == InPlaneEdges.Held && shear != 0, InPlane, $"held edges prevent shear. Use \"straight\".");
    }
}
