using ILGPU;

namespace FemPlate.Gpu.Tests;

public class PtxTests
{
    public static TheoryData<Type> Kernels =>
        [.. typeof(IKernel).Assembly.GetTypes().Where(type => type.IsValueType && type.IsAssignableTo(typeof(IKernel)))];

    [Theory]
    [MemberData(nameof(Kernels))]
    public void Every_kernel_compiles_to_PTX_with_nothing_left_to_link(Type kernel)
    {
        using Context context = Context.Create(_ => { });

        string ptx = Compilers.Ptx(context, kernel);

        Assert.Contains(".entry", ptx);
        Assert.DoesNotContain(".extern", ptx);
        Assert.DoesNotContain(".f32", ptx);
    }
}
