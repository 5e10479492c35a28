/** STAC items, and the documents of /api/v1/maps. */
declare namespace Api {
  interface Asset {
    href: string;
    type: string;
    title: string;
    roles: string[];
    "file:size": number;
    bands?: { unit: string; data_type: string }[];
  }

  interface Item {
    id: string;
    collection: string;
    bbox?: number[];
    assets: Record<string, Asset>;
    properties: {
      title?: string;
      datetime: string;
      "sylva:datetime_is": "acquisition" | "processing";
      "sylva:deliveries": { id: string; name: string }[];
      "sylva:parameters": object;
      "sylva:inputs": Record<string, string>;
      "sylva:warnings": string[];
      "sylva:algorithm_version": number;
      "processing:lineage": string;
      "processing:software": Record<string, string>;
      "proj:shape"?: number[];
      "proj:code"?: string;
    };
  }

  interface Page {
    features: Item[];
    links: { rel: string; href: string }[];
  }

  interface Layout {
    on_map: boolean;
    world: number[];
    bounds: number[];
    finest_zoom: number;
  }

  interface Style {
    colours: string;
    decibels: boolean;
    low: number;
    high: number;
  }

  interface Legend {
    bar?: { style: Style; unit: string; stops: string[]; ticks: number[] };
    swatches: { colour: string; meaning: string }[];
  }

  interface Reading {
    layer: string;
    title: string;
    unit: string;
    value?: number;
    sigma?: number;
    meaning?: string;
  }

  interface Pixel {
    row?: number;
    col?: number;
    readings: Reading[];
    flags: string[];
  }
}
