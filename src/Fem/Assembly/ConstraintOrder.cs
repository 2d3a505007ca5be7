namespace FemPlate.Fem;

/// <summary>Orders chains of constraints, and refuses those that contradict one another.</summary>
internal static class ConstraintOrder
{
    /// <summary>The constraints' indices, each before those of its leaders. Marks every follower.</summary>
    public static List<int> FollowersFirst(List<LinearConstraint> constraints, bool[] isFollower)
    {
        int[] constraintOf = new int[isFollower.Length], dependants = new int[isFollower.Length];
        for (int c = 0; c < constraints.Count; c++)
        {
            int follower = constraints[c].Follower;
            if (isFollower[follower])
            {
                throw new ShellModelException("is the dependent freedom of two constraints; keep one.") { Freedom = follower };
            }

            isFollower[follower] = true;
            constraintOf[follower] = c;
            foreach (var term in constraints[c].Terms)
            {
                dependants[term.Leader]++;
            }
        }

        List<int> order = [];
        for (int c = 0; c < constraints.Count; c++)
        {
            if (dependants[constraints[c].Follower] == 0)
            {
                order.Add(c);
            }
        }

        for (int k = 0; k < order.Count; k++)
        {
            foreach (var (leader, _) in constraints[order[k]].Terms)
            {
                if (--dependants[leader] == 0 && isFollower[leader])
                {
                    order.Add(constraintOf[leader]);
                }
            }
        }

        return constraints.Find(c => dependants[c.Follower] > 0) is { } circular
            ? throw new ShellModelException("depends on itself through constraints; remove one.") { Freedom = circular.Follower }
            : order;
    }
}
