const WIDTH = 280;
const HEIGHT = 80;

export interface Point {
  value: number;
  /** In words, for whoever points at it. */
  label: string;
}

interface ChartProps {
  points: Point[];
  limit: number;
  /** A line, where the points are moments. Otherwise they are periods, and bars. */
  isContinuous: boolean;
  onPoint(point: Point | undefined): void;
}

/** Use against a limit. The last point is the present. */
export function Chart({ points, limit, isContinuous, onPoint }: ChartProps) {
  const top = Math.max(limit, ...points.map(({ value }) => value)) * 1.06 || 1;
  const y = (value: number) => HEIGHT - (value / top) * HEIGHT;
  const step = WIDTH / points.length;
  const line = points
    .map(({ value }, index) => `${(index * WIDTH) / (points.length - 1)},${y(value)}`)
    .join(' ');
  const track = ({ clientX, currentTarget }: PointerEvent) => {
    const { left, width } = (currentTarget as Element).getBoundingClientRect();
    onPoint(points[Math.floor(((clientX - left) / width) * points.length)]);
  };
  const used = points.filter(({ value }) => value > 0).map(({ label }) => label);

  return (
    <svg
      class="chart"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      preserveAspectRatio="none"
      role="img"
      aria-label={used.join('; ') || 'Nothing was used.'}
      onPointerMove={track}
      onPointerLeave={() => onPoint(undefined)}
    >
      {isContinuous ? (
        <>
          <polygon class="area" points={`0,${HEIGHT} ${line} ${WIDTH},${HEIGHT}`} />
          <polyline class="trace" points={line} />
        </>
      ) : (
        points.map(({ value, label }, index) => {
          const edge = Math.min(y(value), HEIGHT - 1);
          const kind = index === points.length - 1 ? 'bar now' : 'bar';
          return (
            <rect
              key={label}
              class={kind}
              x={index * step + 2}
              y={edge}
              width={step - 4}
              height={HEIGHT - edge}
              rx={1}
            />
          );
        })
      )}
      <line class="limit" x1={0} x2={WIDTH} y1={y(limit)} y2={y(limit)} />
    </svg>
  );
}
