// Draws the lead over Vendure from the figures that `npm run bench -- --vendure --json FILE` kept.
import fs from 'node:fs';
import { Command } from 'commander';
import { LEAD, type Results } from './table';

const [WIDTH, LEFT, LONGEST, TOP, ROW] = [800, 230, 400, 64, 30];

const program = new Command('npx tsx bench/chart.ts')
  .argument('<json>', 'the figures')
  .argument('[svg]', 'the chart', 'docs/performance.svg')
  .parse();
const [json, svg] = program.processedArgs as [string, string];
if (!fs.existsSync(json)) program.error(`There is no ${json}.`);

const bars = Object.values(JSON.parse(fs.readFileSync(json, 'utf8')) as Results)
  .flatMap(({ table }) => Object.entries(table))
  .filter(([, row]) => LEAD in row && 'target' in row)
  .map(([name, row]) => ({
    name,
    lead: Number(row[LEAD]),
    ours: Number(row.Tillhouse),
    theirs: Number(row.Vendure),
  }));
if (bars.length === 0) program.error(`${json} has no figures of Vendure. Run the benchmark with --vendure.`);

const unit = LONGEST / Math.max(1, ...bars.map(({ lead }) => lead));
const bottom = TOP + bars.length * ROW;
const shown = (figure: number) =>
  figure.toLocaleString('en', { maximumFractionDigits: figure < 100 ? 1 : 0 });
const rows = bars.map(({ name, lead, ours, theirs }, index) => {
  const [y, width] = [TOP + index * ROW, Math.round(lead * unit)];
  return `<text x="${LEFT - 12}" y="${y + 15}" text-anchor="end">${name}</text>
  <rect x="${LEFT}" y="${y}" width="${width}" height="20" fill="#5b9a80"/>
  <text x="${LEFT + Math.max(width, Math.round(unit)) + 8}" y="${y + 15}"><tspan font-weight="bold">${shown(lead)}×</tspan><tspan dx="8" fill="#666">${shown(ours)} vs ${shown(theirs)}</tspan></text>`;
});
const [title, even] = ['How many times better Tillhouse does than Vendure', LEFT + Math.round(unit)];

fs.writeFileSync(
  svg,
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 32}" role="img" font-family="sans-serif" font-size="14" fill="#222">
  <title>${title}</title>
  <rect width="100%" height="100%" fill="#fff"/>
  <text x="20" y="34" font-size="18" font-weight="bold">${title}</text>
  ${rows.join('\n  ')}
  <path d="M${even} ${TOP - 8}V${bottom}" stroke="#222" stroke-dasharray="3 3"/>
  <text x="${even}" y="${bottom + 16}" text-anchor="middle" fill="#666">Vendure, 1×</text>
</svg>
`,
);
console.log(`Drew ${svg}.`);
