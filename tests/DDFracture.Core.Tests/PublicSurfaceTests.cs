using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace DDFracture.Core.Tests;

public class PublicSurfaceTests
{
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    private static readonly Assembly[] Pure = [typeof(Solver).Assembly, typeof(Parts.Part).Assembly];

    private static readonly Type[] PublicTypes =
    [
        .. Pure.SelectMany(assembly => assembly.GetExportedTypes()).Where(type => !type.IsEnum),
    ];

    [Fact]
    public void Public_types_have_only_read_only_fields() =>
        Assert.Empty(
            PublicTypes
                .SelectMany(type => type.GetFields(Declared))
                .Where(field => !field.IsInitOnly && !field.IsLiteral)
                .Select(Name)
        );

    [Fact]
    public void The_core_has_no_static_variable() =>
        Assert.Empty(
            Pure.SelectMany(assembly => assembly.GetTypes())
                .Where(type => !type.IsDefined(typeof(CompilerGeneratedAttribute)))
                .SelectMany(type => type.GetFields(Declared))
                .Where(field => field.IsStatic && !field.IsInitOnly && !field.IsLiteral)
                .Select(Name)
        );

    [Fact]
    public void With_cannot_get_round_validation() =>
        Assert.Empty(
            new[]
            {
                typeof(Setup),
                typeof(State),
                typeof(Scales),
                typeof(DcbCorrections),
                typeof(StepResult.Advanced),
                typeof(StepResult.Ended),
            }
                .SelectMany(type => type.GetProperties())
                .Where(property => property.CanWrite)
                .Select(Name)
        );

    [Fact]
    public void No_list_in_a_result_can_be_changed_even_by_a_cast()
    {
        var setup = PaperCase.Taper(1).WithMachineCompliance(0);
        var history = Solver.LocalReference(PaperCase.Griffith).Run(setup, Loading.Ramp(0.1, 1e-4));
        var reduced = Reduction.ModifiedBeamTheory(TestRecord.Simulated("test", history).WithToeCorrection(), width: 1);
        var study = PaperCase.ConvergenceStudy().WithReplicates(2).OverCounts([5]);
        object[] results =
        [
            history,
            setup.Specimen,
            PaperCase.StableBimaterial,
            PaperCase.Steps(3),
            reduced,
            reduced.Record,
            reduced.Calibration,
            reduced.Data,
            TestRecord.Simulated("test", history),
            study,
            study.Series[0],
            study.Series[0].Levels[0],
            ScatterBand.Predict(setup, PaperCase.Steps(3), ResistanceData.Merge(reduced.Data, reduced.Data.WithSource("other"))),
        ];

        Assert.Empty(
            from result in results
            from property in result.GetType().GetProperties()
            where property.GetIndexParameters().Length == 0
            where property.GetValue(result) is IList { IsReadOnly: false } list && !(list.IsFixedSize && list.Count == 0)
            select Name(property)
        );
    }

    [Fact]
    public void Nothing_is_awkward_from_FSharp()
    {
        string[] keywords =
            "and begin done downto elif end exception fun function global inherit inline lazy let match member module mutable not of open or process rec sig then to type upcast use val when with yield".Split(
                ' '
            );
        var members = PublicTypes
            .SelectMany(type => type.GetMembers(Declared).OfType<MethodBase>())
            .Where(method => method.IsPublic && !method.IsDefined(typeof(CompilerGeneratedAttribute)));
        var nullability = new NullabilityInfoContext();

        Assert.Empty(
            members
                .Where(method =>
                    method
                        .GetParameters()
                        .Any(parameter =>
                            keywords.Contains(parameter.Name)
                            || parameter.ParameterType.IsByRef
                            || parameter.ParameterType.IsByRefLike
                        )
                )
                .Select(Name)
        );
        Assert.Empty(
            PublicTypes
                .SelectMany(type => type.GetProperties())
                .Where(property => nullability.Create(property).ReadState == NullabilityState.Nullable)
                .Select(Name)
        );
    }

    private static string Name(MemberInfo member) => $"{member.DeclaringType!.Name}.{member.Name}";
}
