using FemPlate.Analytical;

namespace FemPlate.Formats;

/// <summary>The partial factors of the hand methods, common to all kinds.</summary>
internal static class FactorKeys
{
    public static PartialFactors Factors(this KeyReader keys, StructuralModel model)
    {
        PartialFactors common = Common(keys);
        return model is not LaunchGirder ? common : common with
        {
            GammaG = keys.Number("factors.gamma_G", 1),
            GammaGSer = keys.Number("factors.gamma_G_ser", 1),
            GammaMSer = keys.Number("factors.gamma_M_ser", 1),
        };
    }

    private static PartialFactors Common(KeyReader keys) => new()
    {
        GammaM0 = keys.Number("factors.gamma_M0", 1),
        GammaM1 = keys.Number("factors.gamma_M1", 1),
        GammaM2 = keys.Number("factors.gamma_M2", 1),
        GammaFE = keys.Number("factors.gamma_FE", 1),
    };
}
