// Draws each figure from the JSON beside it. Names come from users' files, so they reach the
// document only as text nodes, and never as an ECharts template or identifier.
(() => {
  'use strict';

  const COLORS = ['#1f6fb2', '#d1453b', '#1e7d46', '#d99a00', '#7b4fb0', '#0f9aa8', '#8a5a3c', '#52606d'];
  const SEQUENTIAL = ['#f4f8fc', '#a9cbe8', '#4a94cb', '#15508f', '#081d45'];
  const DIVERGING = ['#15508f', '#7db4dc', '#f7f7f7', '#f0a07f', '#b2182b'];
  const INK = '#3e4c59';
  const FONT = '12px sans-serif';
  const BAR_SIZES = {barGap: '10%', barCategoryGap: '25%'};
  const MOST_SVG_SHAPES = 8000;

  const ruler = document.createElement('canvas').getContext('2d');
  ruler.font = FONT;

  const digits = (value, most) =>
    value !== 0 && (Math.abs(value) < 1e-3 || Math.abs(value) >= 1e10)
      ? Number(value.toPrecision(most)).toExponential()
      : (value + 0).toLocaleString('en-US',
          Math.abs(value) >= 10 ** most ? {maximumFractionDigits: 0} : {maximumSignificantDigits: most});

  // A longer label would run into the name of its axis.
  const tick = value =>
    Math.abs(value) >= 1e5 && Math.abs(value) < 1e15
      ? value.toLocaleString('en-US', {notation: 'compact', maximumSignificantDigits: 6})
      : digits(value, 7);

  const placed = (axis, value) =>
    value === null || (axis.scale === 'log' && value <= 0) ? null
      : axis.scale === 'time' ? value * 1000 : value;

  const shown = (axis, value) =>
    value === null ? 'none'
      : axis.scale === 'time' ? new Date(value * 1000).toISOString().slice(0, 19).replace('T', ' ')
      : axis.scale === 'category' ? axis.categories[value]
      : digits(value, 5);

  function tooltip(rows) {
    const box = document.createElement('div');
    for (const [text, color] of rows) {
      const line = box.appendChild(document.createElement('div'));
      line.textContent = text;
      line.style.cssText = `border-left: 4px solid ${color || 'transparent'}; padding-left: 6px`;
    }
    return box;
  }

  function axisOption(axis, vertical, more) {
    const numeric = axis.scale === 'value' || axis.scale === 'log';
    return {
      type: axis.scale,
      name: axis.label,
      nameLocation: 'middle',
      nameGap: vertical ? 60 : 28,
      nameTextStyle: {color: INK},
      data: axis.scale === 'category' ? axis.categories : undefined,
      scale: true,
      axisLine: {show: true, onZero: false, lineStyle: {color: '#9aa5b1'}},
      axisLabel: {
        color: INK,
        hideOverlap: true,
        formatter: numeric ? tick
          : axis.scale === 'time' ? {month: '{d} {MMM}', day: '{d} {MMM}'} : undefined,
      },
      splitLine: {show: numeric, lineStyle: {color: '#edf0f3'}},
      ...more,
    };
  }

  // Ends an axis at its data, with a label there only if it is a round number.
  function fitted(option, min, max) {
    const round = value => Number(value.toPrecision(1)) === value;
    Object.assign(option.axisLabel, {showMinLabel: round(min), showMaxLabel: round(max)});
    return {...option, min, max};
  }

  // Ends a logarithmic axis at the next 1, 2 or 5 past its data, where ECharts takes whole decades.
  function fittedLog(option, min, max) {
    const near = value => [0.5, 1, 2, 5, 10].map(k => Number(k + 'e' + Math.floor(Math.log10(value))));
    if (min < 1e-3) option.axisLabel.formatter = value => Number(value.toPrecision(3)).toExponential();
    return {...option, min: Math.max(...near(min).filter(end => end < min)), max: near(max).find(end => end > max)};
  }

  function whiskers(spec, series, common) {
    const axis = series.onRight ? spec.right : spec.y;
    const bars = spec.series.filter(each => each.kind === 'bar');
    const grouped = series.kind === 'bar' && spec.x.scale === 'category' && !spec.stacked;
    return {
      ...common,
      z: 3,
      type: 'custom',
      silent: true,
      clip: true,
      tooltip: {show: false},
      encode: {x: 0, y: [1, 2]},
      data: series.x.flatMap((x, i) => series.y[i] === null || !series.errors[i] ? []
        : [[placed(spec.x, x), ...[-1, 1].map(s => placed(axis, series.y[i] + s * series.errors[i]))]]),
      renderItem(params, api) {
        const [centre, y1] = api.coord([api.value(0), api.value(1)]);
        const [, y2] = api.coord([api.value(0), api.value(2)]);
        const slot = grouped && api.barLayout({count: bars.length, ...BAR_SIZES})[bars.indexOf(series)];
        const x = centre + (slot ? slot.offsetCenter : 0);
        const stroke = series.kind === 'bar' ? INK : common.color;
        return {type: 'line', shape: {x1: x, y1, x2: x, y2}, style: {stroke, lineWidth: 1.5}};
      },
    };
  }

  // One polygon for each run of points at which both edges exist.
  function shading(spec, series, common) {
    const runs = [[]];
    series.x.forEach((x, i) => {
      if (series.y[i] === null || series.upper[i] === null) runs.push([]);
      else runs[runs.length - 1].push(i);
    });
    const filled = runs.filter(run => run.length > 1);
    return {
      ...common,
      type: 'custom',
      silent: true,
      clip: true,
      tooltip: {show: false},
      data: filled.map(run => [placed(spec.x, series.x[run[0]]), series.y[run[0]]]),
      renderItem(params, api) {
        const edge = ys => filled[params.dataIndex].map(i => api.coord([placed(spec.x, series.x[i]), ys[i]]));
        const points = [...edge(series.y), ...edge(series.upper).reverse()];
        return {type: 'polygon', shape: {points}, style: {fill: common.color, opacity: 0.18}};
      },
    };
  }

  // Rising curves that run together keep their labels apart: the last above, the others below.
  function labelPlace(spec, series) {
    if (series.kind === 'bar') return {position: 'top'};
    const labelled = spec.series.filter(each => each.labels.length);
    const rank = labelled.indexOf(series);
    return rank > 0 && rank === labelled.length - 1
      ? {position: [0, -11], align: 'right'}
      : {position: [8, 7 + 19 * rank]};
  }

  function seriesOptions(spec, series, index, entry) {
    const axis = series.onRight ? spec.right : spec.y;
    const base = COLORS[(series.color < 0 ? entry : series.color) % COLORS.length];
    const common = {
      name: String(entry),
      color: echarts.color.lerp(series.tint, [base, '#fff']),
      yAxisIndex: series.onRight ? 1 : 0,
    };
    const many = series.x.length > 1000;
    const band = series.kind === 'band';
    const through = (ys, id) => ({
      ...common,
      id,
      type: series.kind === 'steps' || band ? 'line' : series.kind,
      step: series.kind === 'steps' && 'end',
      stack: spec.stacked && series.kind === 'bar' ? 'bars' : undefined,
      ...BAR_SIZES,
      progressive: 0,
      data: series.x.map((x, i) => [placed(spec.x, x), placed(axis, ys[i])]),
      symbol: 'circle',
      showSymbol: series.marked,
      symbolSize: many ? 3 : 7,
      lineStyle: {width: (many ? 1 : 2) - (band ? 1 : 0), type: series.dashed ? 'dashed' : 'solid'},
      emphasis: {disabled: many},
      label: {
        show: series.labels.length > 0,
        ...labelPlace(spec, series),
        color: common.color,
        fontSize: 11,
        formatter: point => series.labels[point.dataIndex],
      },
      labelLayout: series.labels.length ? {hideOverlap: true} : undefined,
    });
    const options = [through(series.y, String(index))];
    if (band) options.push({...through(series.upper), tooltip: {show: false}}, shading(spec, series, common));
    if (series.errors.length) options.push(whiskers(spec, series, common));
    return options;
  }

  function describe(spec, points) {
    const own = [points].flat().filter(point => spec.series[point.seriesId]);
    const rows = own.map(({seriesId, dataIndex: i, color}) => {
      const series = spec.series[seriesId];
      const axis = series.onRight ? spec.right : spec.y;
      return [
        `${series.name}${series.labels.length ? ', ' + series.labels[i] : ''}: ${shown(axis, series.y[i])}`
          + (series.upper.length ? ' to ' + shown(axis, series.upper[i]) : '')
          + (series.errors[i] ? ' ± ' + digits(series.errors[i], 2) : '')
          + ' ' + axis.unit,
        color,
      ];
    });
    if (!own.length) return '';
    const x = spec.series[own[0].seriesId].x[own[0].dataIndex];
    return tooltip([[`${spec.x.label}: ${shown(spec.x, x)}`], ...rows]);
  }

  function legendHeight(entries, width) {
    let lines = 1;
    let used = 0;
    for (const entry of entries) {
      const needed = ruler.measureText(entry).width + 40;
      if (used > 0 && used + needed > width) [lines, used] = [lines + 1, 0];
      used += needed;
    }
    return 24 * lines;
  }

  function chartOption(spec, width) {
    const entries = [...new Set(spec.series.map(series => series.legend))];
    const bars = spec.series.some(series => series.kind === 'bar');
    const plain = series => !series.marked && !['bar', 'scatter'].includes(series.kind);
    const timed = spec.x.scale === 'time';
    const x = axisOption(spec.x, false, bars && spec.x.scale === 'value' ? {boundaryGap: ['3%', '3%']} : {});
    const slot = (width - 120) / spec.x.categories.length;
    if (spec.x.scale === 'category' && slot > 40) Object.assign(x.axisLabel, {interval: 0, width: slot, overflow: 'truncate'});
    const places = spec.series.flatMap(series => series.x);
    const [min, max] = [Math.min, Math.max].map(pick => places.reduce((a, b) => pick(a, b), places[0]));
    const scattered = spec.series.every(series => series.kind === 'scatter' || series.labels.length);
    return {
      grid: {left: 80, right: spec.right ? 80 : 32, top: 14 + legendHeight(entries, width - 90), bottom: timed ? 80 : 50},
      legend: {
        left: 0,
        width: width - 90,
        textStyle: {color: INK},
        formatter: entry => entries[entry],
        data: entries.map((entry, i) => {
          const first = spec.series.find(series => series.legend === entry);
          return first.kind === 'band' ? {name: String(i), icon: 'rect', itemStyle: {opacity: 0.35}}
            : {name: String(i), itemStyle: plain(first) ? {opacity: 0} : {}};
        }),
      },
      toolbox: {right: 0, itemSize: 13, feature: {dataZoom: {filterMode: 'none'}}},
      dataZoom: timed ? [{type: 'slider', height: 18, bottom: 8, filterMode: 'none', showDetail: false}] : [],
      tooltip: {trigger: scattered ? 'item' : 'axis', confine: true, formatter: points => describe(spec, points)},
      xAxis: spec.series.every(plain) && spec.x.scale === 'value' ? fitted(x, min, max)
        : spec.x.scale === 'log' && min > 0 ? fittedLog(x, min, max) : x,
      yAxis: [
        axisOption(spec.y, true, {scale: !bars}),
        ...(spec.right ? [axisOption(spec.right, true, {splitLine: {show: false}})] : []),
      ],
      series: spec.series.flatMap((series, i) => seriesOptions(spec, series, i, entries.indexOf(series.legend))),
    };
  }

  function heatMapOption(spec) {
    const {xs, ys, z} = spec;
    const [dx, dy] = [xs[1] - xs[0], ys[1] - ys[0]];
    const level = value => z.scale === 'log' ? Math.log10(value) : value;
    const cells = spec.values
      .map((value, i) => [xs[Math.floor(i / ys.length)], ys[i % ys.length], level(value), value])
      .filter(cell => cell[3] !== null && Number.isFinite(cell[2]));
    const [min, max] = [Math.min, Math.max].map(pick => cells.reduce((a, cell) => pick(a, cell[2]), cells[0]?.[2] ?? 0));
    const signed = z.scale !== 'log' && min < 0 && max > 0;
    const range = signed ? [-Math.max(-min, max), Math.max(-min, max)] : [min, max];
    const [low, high] = range.map(end => digits(z.scale === 'log' ? 10 ** end : end, 2));
    const edges = (axis, vertical, places, step) =>
      fitted(axisOption(axis, vertical, {z: 3, splitLine: {show: false}}), places[0] - step / 2, places[places.length - 1] + step / 2);
    return {
      grid: {left: 80, right: 32, top: 38, bottom: 50},
      visualMap: {
        dimension: 2,
        min: range[0],
        max: range[1],
        orient: 'horizontal',
        left: 0,
        top: 0,
        itemWidth: 12,
        itemHeight: 110,
        hoverLink: false,
        text: [high, `${z.label}:  ${low}`],
        textStyle: {color: INK},
        inRange: {color: signed ? DIVERGING : SEQUENTIAL},
      },
      tooltip: {
        confine: true,
        formatter: ({data}) => tooltip(
          [[spec.x, data[0]], [spec.y, data[1]], [z, data[3]]].map(([axis, value]) => [`${axis.label}: ${shown(axis, value)}`])),
      },
      xAxis: edges(spec.x, false, xs, dx),
      yAxis: edges(spec.y, true, ys, dy),
      series: [{
        type: 'custom',
        progressive: 0,
        data: cells,
        renderItem(params, api) {
          const [x, y] = api.coord([api.value(0) - dx / 2, api.value(1) + dy / 2]).map(Math.round);
          const [right, bottom] = api.coord([api.value(0) + dx / 2, api.value(1) - dy / 2]).map(Math.round);
          return {type: 'rect', shape: {x, y, width: right - x, height: bottom - y}, style: {fill: api.visual('color')}};
        },
      }],
    };
  }

  // The SVG export of ECharts 5.3.1 does not escape text, so the browser writes the file.
  function svgAddress(chart) {
    const showTools = show => {
      chart.setOption({toolbox: {show}});
      chart.getZr().flush();
    };
    showTools(false);
    const svg = chart.getDom().querySelector('svg').cloneNode(true);
    showTools(true);
    svg.removeAttribute('style');
    svg.setAttribute('viewBox', `0 0 ${chart.getWidth()} ${chart.getHeight()}`);
    return 'data:image/svg+xml;charset=utf-8,' + encodeURIComponent(new XMLSerializer().serializeToString(svg));
  }

  function draw(figure) {
    const spec = JSON.parse(figure.querySelector('script').textContent);
    const box = figure.querySelector('.chart');
    const shapes = spec.z ? spec.values.length : spec.series.reduce((sum, series) => sum + series.x.length, 0);
    const vector = shapes <= MOST_SVG_SHAPES;
    const chart = echarts.init(box, null, {renderer: vector ? 'svg' : 'canvas'});
    const layOut = () => chart.setOption({
      animation: false,
      useUTC: true,
      backgroundColor: '#fff',
      textStyle: {fontFamily: 'sans-serif'},
      ...(spec.z ? heatMapOption(spec) : chartOption(spec, box.clientWidth)),
    }, {notMerge: true});
    layOut();
    window.addEventListener('resize', () => {
      if (chart.getWidth() === box.clientWidth) return;
      chart.resize();
      layOut();
    });

    const csv = figure.querySelector('a');
    const image = csv.parentNode.appendChild(document.createElement('a'));
    image.textContent = vector ? 'SVG' : 'PNG';
    image.download = csv.download.replace(/csv$/, image.textContent.toLowerCase());
    image.href = '#';
    image.addEventListener('click', () => {
      image.href = vector ? svgAddress(chart) : chart.getDataURL({pixelRatio: 2, excludeComponents: ['toolbox']});
    });
  }

  // One figure that fails says so in its place, and the rest are still drawn.
  for (const figure of document.querySelectorAll('figure')) {
    try {
      draw(figure);
    } catch (error) {
      const warning = figure.appendChild(document.createElement('p'));
      warning.className = 'warning';
      warning.textContent = 'This chart could not be drawn: ' + error;
      console.error(error);
    }
  }
})();
