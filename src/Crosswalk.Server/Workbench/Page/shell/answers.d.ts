// What the routes under /workbench answer.

type Dialect = "unimarc" | "marc21";
type RecordKind = "bibliographic" | "authority";

interface OptionInfo { name: string; description: string; isFlag: boolean; isRepeatable: boolean; choices: string[]; defaults: string[] }
interface Setup { mostMegabytes: number; mappings: string[]; options: OptionInfo[] }
interface Upload { id: string; name: string; records: number }
interface Mistake { file: string | null; line?: number; column?: number; message: string }
interface Found { numbers: number[]; isPartial: boolean }
interface Sheet { csv: string; notes: string[] }

interface Side { dialect: Dialect | null; lines: Line[]; names: string[] }
interface Rule { id: string; file: string; line: number; details: string }
interface Finding extends Mark {
  place: string; kind: string; reason: string; html: string; value: string | null; accepted: string | null;
  line: number; resultLine: number;
}
interface Preview {
  id: string | null; kind: RecordKind | null; isSkipped: boolean; source: Side; result: Side; findings: Finding[]; rules: Rule[];
  unreadable: string | null;
  links: { source: number; result: number; rules: number[] }[];
}
interface AwaitedTable { name: string; places: string[] }

interface RowRecords extends Found { place: string; reason: string }
interface RunResult {
  verdict: string; openRows: string; acceptedRows: string;
  kinds: RecordKind[]; read: number; written: number; rejected: number; hasRejects: boolean; overlays: string[];
  stem: string; output: string; report: string; commands: Record<string, string>;
}

// Not every browser has this, and TypeScript does not declare it.
interface Window { trustedTypes?: { createPolicy<Rules>(name: string, rules: Rules): Rules } }
