using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace GBBG.Core.Text;

/// <summary>A property that loading fills in, and that no file can set.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class NotInFileAttribute : Attribute;

/// <summary>A property whose key is not its own name.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class KeyAttribute(string name) : Attribute
{
    public string Name { get; } = name;
}

/// <summary>A type whose files may have keys that mean nothing to us.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class IgnoresUnknownKeysAttribute : Attribute;

/// <param name="Parameter">The constructor's, if it is set through that.</param>
internal sealed record JsonKey(string Name, PropertyInfo Property, ParameterInfo? Parameter, bool IsRequired);

/// <summary>
/// How a list, a table or a record stands in a file. The base library's serializer can say the same, but compiling it for our
/// types took a third of the time that loading does.
/// </summary>
internal sealed class JsonShape
{
    private static readonly ConcurrentDictionary<Type, JsonShape> Known = new();

    private JsonShape(Type type)
    {
        Type[] arguments = type.IsArray ? [type.GetElementType()!] : type.GenericTypeArguments;
        (Type, Element, TableKey) = (type, arguments.LastOrDefault(), arguments.Length == 2 ? arguments[0] : null);
        if (Element is not null)
        {
            return;
        }

        Constructor = type.GetConstructors().Single();
        IgnoresUnknownKeys = type.IsDefined(typeof(IgnoresUnknownKeysAttribute));
        ParameterInfo[] parameters = Constructor.GetParameters();
        Keys =
        [
            .. from property in type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
               where property.SetMethod is { IsPublic: true } && !property.IsDefined(typeof(NotInFileAttribute))
               select KeyOf(property, Array.Find(parameters, parameter => parameter.Name == property.Name)),
        ];
    }

    public Type Type { get; }

    /// <summary>What a list or a table holds; null for a record.</summary>
    public Type? Element { get; }

    /// <summary>Null unless it is a table.</summary>
    public Type? TableKey { get; }

    public ConstructorInfo? Constructor { get; }

    public JsonKey[] Keys { get; } = [];

    public bool IgnoresUnknownKeys { get; }

    public static JsonShape Of(Type type) => Known.GetOrAdd(type, static type => new JsonShape(type));

    /// <summary>A property's or an enum member's name as a file spells it.</summary>
    public static string WordOf(string name) => char.ToLowerInvariant(name[0]) + name[1..];

    private static JsonKey KeyOf(PropertyInfo property, ParameterInfo? parameter) => new(
        property.GetCustomAttribute<KeyAttribute>()?.Name ?? WordOf(property.Name), property, parameter,
        parameter is { HasDefaultValue: false } || property.IsDefined(typeof(RequiredMemberAttribute)));
}
