namespace DDFracture.Parts.Tests;

/// <summary>A mesh is as fine as its rules ask, and not much finer.</summary>
public class MeshRuleTests
{
    private static readonly Resolution Lowest = Resolution.Ladder[0];

    [Theory]
    [InlineData(2)]
    [InlineData(0.5)]
    public void A_frame_shrinks_one_axis_and_can_be_undone(double stretch)
    {
        var frame = new MeshFrame(Origin: (3, 4), Axis: (0, 1), Size: 10, stretch);

        Assert.Equal(stretch > 1 ? (0.4, 0.6) : (0.8, 0.3), frame.Into((-3, 12)));
        Assert.Equal(0, frame.OutOf(frame.Into((-3, 12))).DistanceTo((-3, 12)), 12);
        Assert.Equal(0.25, frame.Shrunk(5));
    }

    [Theory]
    [InlineData(0, 0.01)]
    [InlineData(0.1, 0.08)]
    [InlineData(0.5, 0.2)]
    public void The_size_grows_with_the_distance_from_a_source(double distance, double size)
    {
        var field = new SizeField(new((0, 0), (1, 0), Size: 100, Stretch: 1), grade: 0.8);
        field.Add((0, 0), size: 1);

        Expect.Close(size, field.At((distance, 0)), 1e-12);
    }

    [Theory]
    [InlineData(45, 0.5)]
    [InlineData(120, 1)]
    public void A_re_entrant_corner_is_refined_by_its_angle_and_its_shorter_side(double degrees, double power)
    {
        var far = new PlanePoint(20, 30) + 10 * PlanePoint.Polar(double.DegreesToRadians(180 - degrees));
        var part = Part.Polygon([(0, 0), (50, 0), (50, 30), (20, 30), far, (far.X, 60), (0, 60)], Plates.Metal, 1);

        Expect.Close(10 * Math.Pow(Lowest.Depth, power), SizeAt(part, (20, 30)), 1e-9);
    }

    [Fact]
    public void The_ends_of_a_load_and_the_rim_of_a_bolt_are_refined()
    {
        var part = Plates.Blank().WithHole((50, 0), radius: 2).WithBolt((50, 0)).WithEdgeLoad((40, 100), (50, 100), (0, 1));
        var rim = Enumerable.Range(0, 8).Select(i => new PlanePoint(50, 0) + 2 * PlanePoint.Polar(i * Math.PI / 4));

        Expect.Close(Lowest.Grade / 2 * 10, SizeAt(part, (40, 100)), 1e-9);
        Assert.All(rim, point => Expect.Close(Lowest.Grade * 4 * Math.PI / 16, SizeAt(part, point), 1e-9));
    }

    [Theory]
    [InlineData(false, 1)]
    [InlineData(true, 2)]
    public void The_tip_has_a_rosette_of_even_spokes_that_fits_its_clearance(bool isLaminate, double stretch)
    {
        var model = Plates.Cracked(20, isLaminate ? Plates.Laminate(90) : null).ToModel();
        var mesh = PartProblem.Cracked(model, model.Crack, Lowest).Space.Mesh;

        var atTip = Enumerable.Range(0, mesh.TriangleCount).Where(each => mesh.Corners[3 * each] == mesh.Tip).ToList();
        var spokes = atTip.Select(each => mesh.Corner(each, 1).DistanceTo((20, 0)));

        Assert.Equal(8, atTip.Count);
        Expect.Close(0.0625 * 0.64 * 20 / stretch, spokes.Min(), 1e-6);
    }

    [Fact]
    public void No_triangle_is_much_larger_than_its_size_and_the_count_goes_by_the_sizes()
    {
        var model = Plates.Pulled().WithHole((60, 40), radius: 15).ToModel();
        var sizes = new SizeField(new((0, 0), (1, 0), model.Region.Size, Stretch: 1), grade: 0.2);
        sizes.Add((30, -40), size: 0.1);

        var mesh = Mesher.Of(model.Region, crack: null, model.Marks, sizes, rosette: 0);
        var shares = Enumerable.Range(0, mesh.TriangleCount).Select(each => RadiusOverSize(mesh, each, sizes)).Order().ToList();

        Assert.InRange(shares[^1], 0.6, 0.7);
        Assert.InRange(shares[shares.Count / 2], 0.45, 0.6);
    }

    [Fact]
    public void A_sharp_corner_is_not_refined_without_end()
    {
        var model = Part.Polygon([(10, 10), (110, 10), (110, 20)], Plates.Metal, 1).ToModel();

        var mesh = Mesher.Of(model.Region, crack: null, [], MeshSizes.Of(model, crack: null, Lowest), rosette: 0);

        Assert.InRange(mesh.TriangleCount, 5, 40);
    }

    [Fact]
    public void The_chords_of_a_hole_stay_clear_of_an_edge_that_it_nearly_touches()
    {
        var model = Plates.Blank().WithHole((30.02, 7), radius: 30).ToModel();

        var mesh = Mesher.Of(model.Region, crack: null, [], MeshSizes.Of(model, crack: null, Lowest), rosette: 0);

        Assert.All(mesh.Edges.Where(edge => edge.Contour == 1), edge =>
        {
            var bulge = Math.Pow(edge.To - edge.From, 2) / (8 * 30);
            Assert.InRange(3 * bulge, 0, model.Region.Loops[1].At((edge.From + edge.To) / 2).X);
        });
        Assert.InRange(mesh.TriangleCount, 100, 1500);
    }

    [Fact]
    public void A_point_in_a_curved_element_is_located_exactly()
    {
        var space = PartProblem.Uncracked(Plates.Pulled().WithHole((50, 0), radius: 30).ToModel(), Lowest).Space;
        var points = Enumerable.Range(0, 20).Select(i => new PlanePoint(50, 0) + 30.5 * PlanePoint.Polar(0.3 * i));

        Assert.All(points, point =>
        {
            var (element, sample) = space.Locate(point);
            Assert.Equal(0, space.Interpolate(space.Places, element, sample).DistanceTo(point), 8);
        });
    }

    private static double SizeAt(Part part, PlanePoint point)
    {
        var sizes = MeshSizes.Of(part.ToModel(), crack: null, Lowest);
        return sizes.At(sizes.Frame.Into(point)) * sizes.Frame.Size;
    }

    private static double RadiusOverSize(Mesh mesh, int triangle, SizeField sizes)
    {
        PlanePoint Corner(int corner) => sizes.Frame.Into(mesh.Corner(triangle, corner));

        var (a, b, c) = (Corner(0), Corner(1), Corner(2));
        var radius = a.DistanceTo(b) * b.DistanceTo(c) * c.DistanceTo(a) / (2 * (b - a).Cross(c - a));
        return radius / sizes.At(1 / 3.0 * (a + b + c));
    }
}
