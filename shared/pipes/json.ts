/** Between the protocol's bytes and protobuf's canonical JSON, which is how it travels on pipes. */
import { join } from "node:path";
import protobuf from "protobufjs";
import protojson from "protobufjs/ext/protojson.js";
import { PACKAGE_ROOT } from "../package-info.js";
import { sextant } from "../wire/generated/sextant.js";

const schema = protobuf.loadSync(join(PACKAGE_ROOT, "proto/sextant/v1/sextant.proto"));
const REQUEST = schema.lookupType("sextant.v1.Request");
const REPLY = schema.lookupType("sextant.v1.Reply");

export function requestToJson(bytes: Uint8Array): { line: string; sequence: number } {
  const json = protojson.toJson(REQUEST, sextant.v1.Request.decode(bytes)) as { sequence: string };
  return { line: JSON.stringify(json), sequence: Number(json.sequence) };
}

/** Null for a line that is not meant as a reply. One that is, but breaks the schema, throws. */
export function replyFromJson(line: string): sextant.v1.Reply.$Properties | null {
  let json: unknown;
  try {
    json = JSON.parse(line);
  } catch (error) {
    if (/^\s*\{.*"version"/.test(line)) throw error;
  }
  if (typeof json !== "object" || json === null || !("version" in json)) return null;
  return protojson.fromJson(REPLY, json, { ignoreUnknownFields: true });
}
