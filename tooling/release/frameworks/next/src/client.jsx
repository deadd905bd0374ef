'use client';

export { default } from './due';
