// Tells the server of the visitor's own instances, if it knows other ones: on arriving, and on return from another tab.

export default function ({ data, parentElement: host, setStateValue }) {
  const arriving = !host.report;
  // An edit takes a report along, and must not be overtaken by another.
  host.listener ??= () => document.body.dataset.draft || host.report();
  host.report = () => {
    const report = shelfReport();
    if (JSON.stringify(report.own) !== JSON.stringify(JSON.parse(data.known))) setStateValue("report", report);
  };
  if (arriving) host.report();
  window.addEventListener("focus", host.listener);
  return () => window.removeEventListener("focus", host.listener);
}
