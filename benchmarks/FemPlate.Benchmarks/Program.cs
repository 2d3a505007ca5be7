using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.NoEmit;
using FemPlate.Benchmarks;
using Perfolizer.Horology;

if (args is ["counts"])
{
    KernelCounts.Print();
    return 0;
}

if (args is ["launch"])
{
    LaunchCost.Print();
    LaunchMemory.Print();
    return 0;
}

if (args is [CheckpointCost.Argument])
{
    return CheckpointCost.Run();
}

if (args is [PardisoRace.Argument])
{
    return PardisoRace.Run();
}

// In process, because the benchmarks use internal types and pass their notes to the summary.
Job job = Job.Default
    .WithToolchain(InProcessNoEmitToolchain.Instance)
    .WithIterationTime(TimeInterval.FromMilliseconds(150))
    .WithUnrollFactor(1)
    .WithMinInvokeCount(1)
    .WithWarmupCount(2)
    .WithIterationCount(7);
ManualConfig config = DefaultConfig.Instance.AddJob(job.AsDefault()).AddColumn(StatisticColumn.Min);
var summaries = BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args, config);
return summaries.Any(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success)) ? 1 : 0;
