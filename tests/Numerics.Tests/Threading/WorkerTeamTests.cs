namespace FemPlate.Numerics.Tests;

public class WorkerTeamTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(7)]
    public void Each_share_is_done_once_before_the_run_returns(int threads)
    {
        using var team = new WorkerTeam(threads);
        int[] counts = new int[threads];
        var job = new Job(worker => counts[worker]++);
        for (int run = 1; run <= 2000; run++)
        {
            team.Run(job);
            Assert.Equal(Enumerable.Repeat(run, threads), counts);
        }
    }

    [Fact]
    public void Workers_wake_from_sleep_and_run_at_the_same_time()
    {
        using var team = new WorkerTeam(3);
        using var barrier = new Barrier(3);
        for (int run = 0; run < 3; run++)
        {
            Thread.Sleep(50);
            team.Run(new Job(worker =>
            {
                Assert.True(barrier.SignalAndWait(TimeSpan.FromSeconds(30)));
                Thread.Sleep(20 * worker);
            }));
        }
    }

    [Fact]
    public void An_exception_reaches_the_caller_and_the_team_works_on()
    {
        using var team = new WorkerTeam(3);
        Assert.Throws<DivideByZeroException>(() => team.Run(new Job(worker => _ = 1 / (worker - 2))));
        Assert.Throws<InvalidOperationException>(() => team.Run(new Job(_ => team.Run(new Job(_ => { })))));
        int sum = 0;
        team.Run(new Job(worker => Interlocked.Add(ref sum, 1 << worker)));
        Assert.Equal(7, sum);
    }

    private sealed class Job(Action<int> action) : IParallelJob
    {
        public void Execute(int worker) => action(worker);
    }
}
