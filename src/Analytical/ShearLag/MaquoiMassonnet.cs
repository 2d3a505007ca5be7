namespace FemPlate.Analytical;

/// <summary>Elastic shear lag times buckling: Maquoi and Massonnet (1977), as given in Lamas (1979), 5.5.2.</summary>
internal static class MaquoiMassonnet
{
    public static readonly HandMethod Method =
        ShearLagMethods.Create("maquoi-massonnet-1977", "Maquoi and Massonnet (1977), in Lamas (1979), 5.5.2", Product);

    private static readonly Condition CentralLoad = Condition.Flagging(
        "EN 1993-1-5, 3.2.1", "the largest moment lies at mid-span", "the elastic width is that for a point load at mid-span");

    /// <summary>
    /// A point load puts a kink in the moment as a support does, so the code's curve for hogging gives the peak.
    /// </summary>
    private static double Product(BoxGirder box, Worksheet sheet)
    {
        sheet.Check(CentralLoad, box.Region.IsCentred);
        double kappa = EurocodeShearLag.Kappa(box, sheet);
        double elastic = box.Region.IsKinked ? EurocodeShearLag.Hogging(kappa) : EurocodeShearLag.Sagging(kappa);
        return sheet.Number("beta", elastic, "elastic effective width") * FlangeStrength.InCompression(box, sheet);
    }
}
