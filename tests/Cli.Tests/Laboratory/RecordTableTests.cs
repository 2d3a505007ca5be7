using FemPlate.Analytical;
using FemPlate.Formats;
using FemPlate.Modelling;

namespace FemPlate.Cli.Tests;

/// <summary>The one reader of scans, coupons and load records.</summary>
public sealed class RecordTableTests : IDisposable
{
    private static readonly Xyz[] Points = [(0, 10.5, -0.25), (1200, 20, 1.5), (2400.5, 30, 0)];

    private readonly Workspace _work = new();

    public void Dispose() => _work.Dispose();

    [Theory]
    [InlineData("x_mm,y_mm,z_mm\n0,10.5,-0.25\n1200,20,1.5\n2400.5,30,0\n")]
    [InlineData("Web scan\r\n\r\nx;y;z\r\nmm;mm;mm\r\n0;10,5;-0,25\r\n1200;20;1,5\r\n2400,5;30;0\r\nMean;20;0,4\r\n")]
    [InlineData("sep=;\nSize;2400;by;1200\nid;X [m];Y (cm);Z in mm\np1;0;1,05;-0,25\np2;1,2;2;1,5\np3;2,4005;3;0\n")]
    [InlineData("\"x\",\"y\",\"z\"\n\"(mm)\",\"(mm)\",\"(mm)\"\n"
        + "\"0\",\"10,5\",\"-0,25\"\n\"1200\",\"20\",\"1,5\"\n\"2400,5\",\"30\",\"0\"")]
    [InlineData("A 12\" scanner\nz\tx\ty\n-0.25\t0\t10.5\n\t600\t5\nn/a\t7\t8\n1.5\t1 200\t20\n0\t2,400.5\t30\n")]
    [InlineData("# x y z\n  0 10.5 -2.5E-01\n1200   20 1.5\n2400.5 30 0\n")]
    [InlineData("0 10,5 -0,25\n1200,0 20,0 1,5\n2400,5 30,0 0,0\n")]
    [InlineData("0,10.5,-0.25,255\n1200,20,1.5,255\n2400.5,30,0,255\n")]
    public void A_table_reads_the_same_however_it_was_saved(string text) => AssertPoints(_work.Write("scan.txt", text));

    [Fact]
    public void A_workbooks_sheet_is_read_below_its_title()
    {
        string path = Path.Combine(_work.Root, "test.xlsx");
        File.WriteAllBytes(
            path,
            Sheets.Workbook(("Load", "a,b\n1,2\n3,4"), ("Web", "Scan\nx,y,z\nmm,mm,mm\n0,10.5,-0.25\n1200,20,1.5\n2400.5,30,0")));
        AssertPoints(path + "#Web");
    }

    [Theory]
    [InlineData("x,y,z\n0,1,2\n3,4,5\n6,7,8,5\n9,1,2\n", "scan.txt:4: 4 cells where the others have 3")]
    [InlineData("x,y,z\n0,1,2\n3,4,5\nx,y,z\n6,7,8\n", "scan.txt:4: x: \"x\" is not a number")]
    [InlineData("x,y,z\n0,1,oops\n3,4,5\n6,7,8\n", "scan.txt:2: z: \"oops\" is not a number")]
    [InlineData("x,y,z (kN)\n0,1,2\n3,4,5\n", "cannot be converted to mm")]
    [InlineData("a,b,c\n0,1,2\n3,4,5\n", "Name three columns")]
    [InlineData("nothing here\n", "holds no table of readings")]
    public void A_faulty_table_is_refused_at_its_line(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<ModelException>(() => ScanFile.Read(_work.Write("scan.txt", text))).Message);

    [Fact]
    public void A_file_beyond_the_limit_is_refused_unread()
    {
        string path = Path.Combine(_work.Root, "huge.csv");
        using (FileStream file = File.Create(path))
        {
            file.SetLength(101L << 20);
        }

        Assert.Contains("limit of 100 MB", Assert.Throws<ModelException>(() => ScanFile.Read(path)).Message);
    }

    [Fact]
    public void A_changed_file_makes_another_checkpoint_and_another_case()
    {
        (string Header, string Key) Of(double stress)
        {
            _work.Write("coupon.csv", Bench.Table("strain,stress", [[0, 0], [0.0015, 300], [0.1, stress]]));
            var file = ModelFile.Load(_work.Write("model.toml", Bench.Plate + "hardening = \"coupon.csv\""));
            return (CheckpointHeader.Of(file, null).Text(), new Studies.FeCase(file.Model, file.Options).Key());
        }

        Assert.Equal(Of(400), Of(400));
        Assert.NotEqual(Of(400).Header, Of(401).Header);
        Assert.NotEqual(Of(400).Key, Of(401).Key);
    }

    private static void AssertPoints(string path)
    {
        Xyz[] read = ScanFile.Read(path);
        Assert.Equal(Points.Length, read.Length);
        Assert.All(Points.Zip(read), pair => Assert.Equal(0, (pair.First - pair.Second).Length, 1e-9));
    }
}
