using FemPlate.Analytical;

namespace FemPlate.Girders.Tests;

public class RandomShearTests
{
    private static readonly double[] Grades = [235, 275, 355, 460, 690];

    [Theory]
    [InlineData(7)]
    [InlineData(12)]
    [InlineData(17)]
    public void A_random_girder_ends_by_itself_near_the_code(int seed)
    {
        ShearGirder girder = Girder(seed);
        Assert.InRange(Ultimate(girder) / HandMethods.Evaluate(girder, "en1993-1-5").WithInteractionKn!.Value, 0.95, 1.6);
    }

    private static double Ultimate(ShearGirder girder)
    {
        var result = Analysis.Run(girder, new() { Threads = 1 }, cancellation: TestContext.Current.CancellationToken);
        Assert.NotEqual(RunStatus.Stopped, result.Status);
        return result.UltimateLoadKn!.Value;
    }

    private static ShearGirder Girder(int seed)
    {
        var random = new Random(1000 + 7919 * seed);
        double Between(double least, double most) => least + (most - least) * random.NextDouble();
        double depth = Between(500, 2500), web = depth / Between(60, 300), width = depth * Between(0.2, 0.45);
        double flange = Math.Max(1.5 * web, width / Between(10, 26)), panel = depth * Between(0.6, 3);
        int count = random.Next(4);
        var steel = new Steel(Grades[random.Next(Grades.Length)]);
        double outstand = width / 2 * Between(0.5, 0.9);
        return new(new(depth, web, steel), new(width, flange, steel), panel * (count + 1))
        {
            Stiffeners = count == 0
                ? null
                : new(count, new(outstand, outstand / Between(8, 14), steel)) { Paired = random.Next(3) > 0 },
            Loading = (ShearLoading)random.Next(3),
            EndPost = (EndPost)random.Next(2),
        };
    }
}
