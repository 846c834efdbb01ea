import { deflateSync, strToU8 } from 'fflate';

// Users have links like these. Never edit them: a new format adds a link of its own.
export const VERSION_1_LINK =
  'v1.ZZBNTsMwEIWvEr0lsqs0lI13XIALIBZDPPkRaRzZk5AQ5QZcAAmJDVdjzxGQK1Up6fK90Ztv3syouC4rgTlkqQKJ-Pq5Fw4wM2zvSWrXwiCFgvVU6o1HvbjcHTtuA51SKKgJDIVQkeegA7fB-TjAotDQxFE8zhAqYTDqkxU3eYGB5cBedHiZdmEoo91E-yHeqJKf78_k9-v9A9tLczewjwyFUbuiCBxTep9iWdSZ1W1YXUMtyz8OFF5rKxVMll6942LzIXafVp1F_aa9k_Nz9neWy0v62rSoG4bBcUpykl3Xrvj76FyVs74eYkA8taEhYT2ZZExuktu0G7EsT8sf.fa9e5cb7';

/** With the fields that release 0.2.0 added, for photos and layered files. */
export const VERSION_1_PHOTO_LINK =
  'v1.fVBLasMwEL1KGejOFkqIU-oL9BClC9keWyqyJKQxSTA-SS_Qda_Q0_QWHRmSfgLZDY_35n1m0GgGTVDvpSwgaRUQ6hkOpiMN9WZFz5RHKZcCFFE0zUSYMtG4MBFfELxxhPEuoUs-JmCmVSfkq36egdTAnKMtg_bkoYDeWDZiVaSoDIkDNiHD0Y-_4dcwMKosu8NTVK4rx8_3iIyNKmT_f3_KDgPpW9-uGiSK6IbcFqSQVZb5dsqVpNjBshSX9OVa6Cf819vHlVPiDURI3SU1H8Gqdl3VYs_QZiuqAshz_nJXnKfeS7GtOFxj0XWsS21EdKz2QbWGTlBL8cC6v-GPpe_7hNloe89hX5Zv.d7c53dad';

/** Seals any bytes as docs/playground.md says, without the playground's help. */
export function sealed(bytes) {
  const data = btoa(String.fromCharCode(...bytes)).replace(/[+/=]/g, (sign) => ({ '+': '-', '/': '_', '=': '' })[sign]);
  const hash = [...data].reduce(
    (sum, sign) => ((sum ^ BigInt(sign.charCodeAt(0))) * 16777619n) % 2n ** 32n,
    2166136261n,
  );
  return `v1.${data}.${hash.toString(16).padStart(8, '0')}`;
}

export const linkOf = (json) => sealed(deflateSync(strToU8(JSON.stringify(json))));
