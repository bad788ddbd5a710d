namespace DDFracture.Parts.Tests;

public class TriangulationTests
{
    [Fact]
    public void A_walk_is_blocked_by_the_segment_that_its_straight_line_crosses()
    {
        var mesh = new Triangulation();
        var centre = 1 / 3.0 * (mesh.From(0) + mesh.From(1) + mesh.From(2));
        for (var edge = 0; edge < 3; edge++)
        {
            mesh.Constrain(edge, segment: edge);
        }

        // Far beyond an edge's ends, a point lies outside two edges.
        double[] shares = [0.01, 0.5, 0.99];
        foreach (var edge in Enumerable.Range(0, 3))
        {
            var crossings = shares.Select(share => mesh.From(edge) + share * (mesh.To(edge) - mesh.From(edge)));
            var targets = crossings.Select(crossing => centre + 10 * (crossing - centre));
            Assert.All(targets, target => Assert.Equal(edge, mesh.Walk(0, target, throughSegments: false).Blocked));
        }
    }
}
