export default function Details({ date }) {
  return <p>{date.lengthOfMonth()} days</p>;
}
