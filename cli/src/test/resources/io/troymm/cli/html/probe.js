// Put at the head of a page under test. It leaves a Browser.View in the body's data-view.
(() => {
  const faults = [];
  window.addEventListener('error', event => faults.push(event.message || 'a load failed'), true);
  document.addEventListener('securitypolicyviolation', event => faults.push('blocked ' + event.blockedURI));
  console.error = error => faults.push(String(error));

  function inspect(figure) {
    const box = figure.querySelector('.chart');
    const chart = echarts.getInstanceByDom(box);
    const option = chart.getOption();
    const tooltips = [];
    let pointsInView = 0;
    option.series.forEach((series, seriesIndex) => {
      if (series.tooltip?.show === false) return;
      const inView = series.data.flatMap((point, i) =>
        point[1] !== null && chart.containPixel('grid', chart.convertToPixel({seriesIndex}, point)) ? [i] : []);
      pointsInView += inView.length;
      if (!inView.length) return;
      chart.dispatchAction({type: 'showTip', seriesIndex, dataIndex: inView[inView.length >> 1]});
      if (box.children[1].textContent) tooltips.push(box.children[1].textContent);
      box.querySelectorAll('img, script').forEach(element => faults.push('made ' + element.outerHTML));
      chart.dispatchAction({type: 'hideTip'});
    });
    const link = figure.querySelector('a + a');
    link.addEventListener('click', event => event.preventDefault());
    link.click();
    return {
      title: figure.querySelector('figcaption span').textContent,
      axes: [...option.xAxis, ...option.yAxis].filter(axis => axis.type !== 'category').map(axis => axis.name),
      tooltips,
      pointsInView,
      image: link.href,
    };
  }

  window.addEventListener('load', () => {
    const text = document.querySelector('header').textContent + document.querySelector('main').innerText;
    document.querySelectorAll('img').forEach(element => faults.push('made ' + element.outerHTML));
    const drawings = [...document.querySelectorAll('figure')].flatMap(figure => {
      try {
        return [inspect(figure)];
      } catch (error) {
        faults.push(error.stack);
        return [];
      }
    });
    document.body.dataset.view = encodeURIComponent(JSON.stringify({text, faults, drawings}));
  });
})();
