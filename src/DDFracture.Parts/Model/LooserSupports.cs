namespace DDFracture.Parts;

/// <summary>The other ways to hold a part, where a support may be no clamp and a bolt may not be rigid.</summary>
internal static class LooserSupports
{
    public static IEnumerable<(string Name, PartPlan Plan)> Of(PartPlan plan, PartModel model) =>
        OfSupports(plan).Concat(OfBolts(plan, model));

    private static IEnumerable<(string Name, PartPlan Plan)> OfSupports(PartPlan plan)
    {
        var unsure = plan.Holds.Where(hold => hold.Kind == Hold.Support).ToList();
        PartPlan With(Hold kind, (PlannedHold Hold, Hold Kind)? but = null)
        {
            // A support that holds one direction slides already.
            Hold KindOf(PlannedHold hold) => hold == but?.Hold ? but.Value.Kind : hold.X && hold.Y ? kind : Hold.Hinge;

            var holds = plan.Holds.Select(hold => unsure.Contains(hold) ? hold with { Kind = KindOf(hold) } : hold);
            return plan with { Holds = [.. holds] };
        }

        var canSlide = unsure.Exists(hold => hold.X && hold.Y) && plan.Holds.Count(hold => hold.X && hold.Y) > 1;
        if (unsure.Count > 0)
        {
            yield return ("hinges", With(Hold.Hinge));
        }

        if (canSlide)
        {
            yield return ("rollers", With(Hold.Roller));
            yield return ("a hinge and rollers", With(Hold.Roller, but: (unsure[0], Hold.Hinge)));
        }

        // A clamp draws the moment to itself if the others let it go, as in a propped cantilever.
        foreach (var clamp in unsure.Count > 1 ? unsure : [])
        {
            yield return ($"a clamp from {clamp.Start} and hinges", With(Hold.Hinge, but: (clamp, Hold.Support)));
            if (canSlide)
            {
                yield return ($"a clamp from {clamp.Start} and rollers", With(Hold.Roller, but: (clamp, Hold.Support)));
            }
        }
    }

    /// <summary>
    /// Rigid bolts load the first of a row most. Bolts that flex share a force evenly, and a moment by their distance from their
    /// centre. Real ones lie between the two.
    /// </summary>
    private static IEnumerable<(string Name, PartPlan Plan)> OfBolts(PartPlan plan, PartModel model)
    {
        if (plan.Bolts.Count < 2 || plan.Holds.Count > 0 || plan.EdgeLoads.Any(load => load.IsGrip))
        {
            yield break;
        }

        var bolts = model.Supports.Select(support => support.Centre).ToList();
        var centre = 1.0 / bolts.Count * bolts.Aggregate((sum, bolt) => sum + bolt);
        var loads = LoadBalance.Forces(model);
        var force = loads.Select(each => each.Force).Aggregate((sum, each) => sum + each);
        var moment = loads.Sum(each => (each.Point - centre).Cross(each.Force));
        var twist = moment / bolts.Sum(bolt => Math.Pow(bolt.DistanceTo(centre), 2));
        var reactions = bolts
            .Select(bolt => (Centre: bolt, Force: -1.0 / bolts.Count * force - twist * (bolt - centre).Left))
            .Where(pin => pin.Force.Length > 1e-9 * loads.Max(each => each.Force.Length));
        var flexing = plan with { Bolts = [], PinLoads = [.. plan.PinLoads, .. reactions] };
        yield return ("bolts that flex and share the load evenly", flexing);
    }
}
