export interface Plugin {
  name: string;
  transform(lines: string[]): string[];
}
