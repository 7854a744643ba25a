import type { ReactNode } from 'react';
import { COURSE } from '../../../src/training/course';
import { accuracyByTopic, cardsAnHour } from '../../../src/training/results';
import { Meter, percent } from '../Meter';
import { Page } from '../Page';
import type { Learner } from '../storage/rows';
import styles from '../training.module.css';
import course from './course.module.css';
import { ReviewBox } from './ReviewBox';
import { useHistory } from './useHistory';

export function ProgressPage({ learner }: { readonly learner: Learner }): ReactNode {
  const history = useHistory(learner);
  if (!history) return null;
  const { attempts } = history;
  const pace = cardsAnHour(attempts);
  const figures = {
    'Exercises answered': attempts.length,
    'Right at the first try': attempts.length
      ? percent(attempts.filter(({ score }) => score === 1).length / attempts.length)
      : '–',
    'Cards an hour': pace ? Math.round(pace) : '–',
  };
  const lead = 'Only your first try at an exercise counts. Your pace is taken from whole cards.';
  return (
    <Page kicker={learner.name} title="Progress" lead={lead}>
      <div className={course.layout}>
        <div className={styles.stack}>
          <dl className={course.figures}>
            {Object.entries(figures).map(([name, figure]) => (
              <div key={name} className={course.box}>
                <dt>{name}</dt>
                <dd>{figure}</dd>
              </div>
            ))}
          </dl>
          {attempts.length > 0 && (
            <table className={course.topics}>
              <caption>Accuracy by topic</caption>
              <thead>
                <tr>
                  <th scope="col">Topic</th>
                  <th scope="col">Answered</th>
                  <th scope="col">Accuracy</th>
                </tr>
              </thead>
              <tbody>
                {accuracyByTopic(attempts).map(({ topic, attempts: count, accuracy }) => (
                  <tr key={topic}>
                    <th scope="row">
                      {COURSE.find(({ id }) => id === topic)?.title ??
                        topic.replace(/^./, (first) => first.toUpperCase())}
                    </th>
                    <td>{count}</td>
                    <td>
                      {percent(accuracy)} <Meter share={accuracy} />
                    </td>
                  </tr>
                ))}
              </tbody>
            </table>
          )}
        </div>
        <ReviewBox learner={learner} history={history} />
      </div>
    </Page>
  );
}
