namespace Vintagestory.API.Datastructures;

public partial interface ITreeAttribute
{
    string GetAsString(string key, string defaultValue = null);
}

public partial class JsonObject
{
    private JsonObject()
    {
    }
}

public partial class SyncedTreeAttribute : TreeAttribute;

/// <summary>The mod uses a tree either as bytes or by its fields, never both, so this one keeps the two apart.</summary>
public partial class TreeAttribute : ITreeAttribute
{
    private readonly Dictionary<string, object> fields = [];
    private byte[] bytes = [0];

    public virtual void SetInt(string key, int value) => fields[key] = value;

    public virtual int? TryGetInt(string key) => fields.GetValueOrDefault(key) as int?;

    public virtual void SetString(string key, string value) => fields[key] = value;

    public virtual string GetString(string key, string defaultValue = null) =>
        fields.GetValueOrDefault(key) as string ?? defaultValue;

    public virtual void FromBytes(byte[] data) => bytes = data;

    public virtual byte[] ToBytes() => bytes;

    public virtual string GetAsString(string key, string defaultValue = null) => throw new NotSupportedException();
}
