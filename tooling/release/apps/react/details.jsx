/** @param {{ date: import('@t/local').LocalDate }} props */
export default function Details({ date }) {
  return <p>{date.lengthOfMonth()} days</p>;
}
