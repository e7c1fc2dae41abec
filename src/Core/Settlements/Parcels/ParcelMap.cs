using GBBG.Core.Geometry;
using GBBG.Core.Settlements.Streets;
using GBBG.Core.Settlements.Terrain;

namespace GBBG.Core.Settlements.Parcels;

/// <summary>The parcels of a layout so far. It marks each on the land, and keeps a way open from it to its street.</summary>
internal sealed class ParcelMap(StreetNetwork streets)
{
    private readonly LandEditor land = streets.Land;
    private readonly List<Parcel> parcels = [];

    public StreetNetwork Streets => streets;

    public IReadOnlyList<Parcel> All => parcels;

    /// <summary>Levels a lot, and sets land aside for its yard.</summary>
    public void Add(Lot lot, BuildingChoice choice, int height, bool paved, Rect? yard = null)
    {
        var parcel = new Parcel((short)(parcels.Count + 1), lot, choice, height) { IsPaved = paved, Yard = yard ?? lot.Terrace };
        parcels.Add(parcel);
        foreach (int cell in land.Cells(parcel.Yard))
        {
            if (land.Owner[cell] == 0 && land.Use[cell] == LandUse.Free)
            {
                land.Give(cell, parcel.Number);
            }
        }

        foreach (int cell in land.Cells(lot.Ground))
        {
            land.Reserve(cell, LandUse.Forecourt);
            land.Give(cell, parcel.Number);
        }

        foreach (int cell in land.Cells(lot.Terrace))
        {
            land.Assign(cell, land.IsIn(cell, lot.Footprint) ? LandUse.Building : LandUse.Terrace, lot.Level, parcel.Number);
        }

        if (!parcel.AbutsPaving)
        {
            KeepAccess(parcel);
        }
    }

    // Where the door will be is not known yet, so the street is kept along the whole front, and one way to it is reserved.
    private void KeepAccess(Parcel parcel)
    {
        int outward = land.Sides[(int)parcel.Lot.Facing];
        foreach (int landing in land.Cells(parcel.Lot.Footprint.Beside(parcel.Lot.Facing)))
        {
            if (LotFitter.StreetBefore(land, landing, outward) is { } street)
            {
                streets.RelyOn(street);
            }
        }

        for (int cell = parcel.Lot.Anchor - outward; land.Use[cell] != LandUse.Terrace; cell -= outward)
        {
            land.Reserve(cell, LandUse.Path);
            land.Give(cell, parcel.Number);
        }
    }
}
